package dev.windlass.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.Json;
import dev.windlass.study.Solution;
import dev.windlass.testing.Api;
import dev.windlass.testing.TestDatabase;
import dev.windlass.testing.TestService;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a format stored must open in every later release. Its fixture holds the tables' rows, and is never edited. */
class StoredDataTest {
    private static final ObjectNode TABLES = Json.MAPPER.createObjectNode();
    private static TestService service;

    @BeforeAll
    static void upgradeFromTheFirstSchema() throws IOException {
        for (int format = 1; format <= Documents.FORMAT_VERSION; format++) {
            try (InputStream rows = StoredDataTest.class.getResourceAsStream("/stored/format-" + format + ".json")) {
                Json.MAPPER
                        .readTree(rows)
                        .forEachEntry(
                                (table, more) -> TABLES.withArrayProperty(table).addAll(more.asArray()));
            }
        }
        TestDatabase database = TestDatabase.create();
        Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .locations("filesystem:db")
                .target("1")
                .load()
                .migrate();
        for (String table : List.of("sweep", "job", "job_request", "job_result", "solution")) {
            database.jdbc()
                    .sql("insert into " + table + " select * from json_populate_recordset(null::" + table
                            + ", ?::json)")
                    .param(TABLES.get(table).toString())
                    .update();
        }
        service = TestService.start(database.settings().toArray(String[]::new));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void everyRequestAndResultIsServedAsItWasStored() {
        Api api = service.client();

        assertThat(api.get("/api/v1/jobs").expect(200).json().get("items"))
                .hasSize(TABLES.get("job").size());
        for (JsonNode row : TABLES.get("job_request")) {
            assertThat(api.get(job(row) + "/request").expect(200).json()).isEqualTo(row.get("document"));
        }
        for (JsonNode row : TABLES.get("job_result")) {
            assertThat(api.get(job(row) + "/result").expect(200).json().get("reasons"))
                    .isEqualTo(row.at("/document/reasons"));
        }
        for (JsonNode row : TABLES.get("solution")) {
            String solution = job(row) + "/solutions/" + row.get("solution_index");
            assertThat(api.get(solution).expect(200).json()).isEqualTo(row.get("document"));
            api.get(solution + "/risk").expect(200);
        }
    }

    @Test
    void aFigureThatWasNotStoredIsNotInvented() {
        for (JsonNode row : TABLES.get("solution")) {
            Solution solution = Json.MAPPER.treeToValue(row.get("document"), Solution.class);
            assertThat(Json.MAPPER.readTree(Json.MAPPER.writeValueAsBytes(solution)))
                    .isEqualTo(row.get("document"));
        }
    }

    @Test
    void aStoredJobShowsItsCost() {
        for (JsonNode row : TABLES.get("job_result")) {
            JsonNode front = service.client().get(job(row) + "/front").json();
            JsonNode cost = front.get("points")
                    .path(front.path("compromiseIndex").asInt(0))
                    .path("cost");

            assertThat(service.client().get(job(row)).json().get("cost"))
                    .isEqualTo(cost.isNumber() ? cost : TABLES.nullNode());
        }
    }

    @Test
    void aSweepStillHasItsTable() {
        JsonNode sweep = service.client()
                .get("/api/v1/sweeps/" + TABLES.at("/sweep/0/id").asString())
                .expect(200)
                .json();

        assertThat(sweep.get("rows")).hasSize(2).allMatch(row -> row.has("summary"));
    }

    private static String job(JsonNode row) {
        return "/api/v1/jobs/" + row.get("job_id").asString();
    }
}
