package dev.windlass.api.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.windlass.job.Caller;
import dev.windlass.job.Results;
import dev.windlass.model.json.Json;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Api;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ResultRoutesTest {
    private static final Api API = TestService.api();

    private static String job;
    private static JsonNode result;

    @BeforeAll
    static void solveAFront() {
        job = API.solve(Requests.text("two-farms-1800"));
        result = API.get(job + "/result").expect(200).json();
    }

    @Test
    void storageChangesNoFigureOfTheStudy() {
        StudyResult direct = Study.run(Examples.request("two-farms-1800"), StudyListener.NONE);
        UUID id = UUID.fromString(API.get(job).json().get("id").asString());

        assertThat(direct.solutions()).hasSizeGreaterThan(10);
        assertThat(result.get("solutions"))
                .isEqualTo(Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(direct.solutions())));
        assertThat(TestService.shared()
                        .bean(Results.class)
                        .result(Caller.LOCAL, id)
                        .solutions())
                .isEqualTo(direct.solutions());
    }

    @Test
    void theFrontAndEachSolutionAgreeWithTheWholeResult() {
        JsonNode front = API.get(job + "/front").expect(200).json();

        assertThat(front.get("compromiseIndex")).isEqualTo(result.get("compromiseIndex"));
        assertThat(front.get("points")).hasSameSizeAs(result.get("solutions"));
        for (JsonNode point : front.get("points")) {
            JsonNode solution = result.get("solutions").get(point.get("index").asInt());
            for (String total : List.of("cost", "emission", "bound", "gap", "totalIndex")) {
                assertThat(point.get(total)).isEqualTo(solution.get(total));
            }
        }
        assertThat(API.get(job + "/summary").json())
                .isEqualTo(((ObjectNode) result.deepCopy()).set("solutions", Json.MAPPER.createArrayNode()));
        assertThat(API.get(job + "/solutions/7").expect(200).json()).isEqualTo(result.at("/solutions/7"));
        assertThat(API.get(job + "/solutions/500").expect(404).text()).contains("numbered from 0");
    }

    @Test
    void theJobShowsTheBestValueAndItsBound() {
        JsonNode ended = API.get(job).json();

        assertThat(ended.get("bestValue")).isEqualTo(result.at("/solutions/0/cost"));
        double cost = ended.get("bestValue").asDouble();
        assertThat(ended.get("bound").asDouble()).isBetween(cost * (1 - 1e-6), cost);
        assertThat(ended.get("gap").asDouble())
                .isEqualTo(result.findValues("gap").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElseThrow());
        assertThat(ended.get("outcome")).isEqualTo(result.get("outcome"));
    }

    @Test
    void totalsCanBeQueriedInSql() {
        double least = TestService.shared()
                .jdbc()
                .sql("select min(cost) from solution where job_id = ?::uuid")
                .param(API.get(job).json().get("id").asString())
                .query(Double.class)
                .single();

        assertThat(least).isEqualTo(result.at("/solutions/0/cost").asDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/result", "/summary", "/front", "/solutions/0"})
    void aCurrentCopyIsNotSentAgain(String part) {
        String tag = API.get(job + part).header("ETag");

        assertThat(API.get(job + part, "If-None-Match", tag).expect(304).body()).isEmpty();
        API.get(job + part, "If-None-Match", "W/\"another\"").expect(200);
    }

    @Test
    void isCompressedForAClientThatAsks() throws IOException {
        Reply reply = API.unchecked().get(job + "/result", "Accept-Encoding", "gzip");

        assertThat(reply.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(Json.MAPPER.readTree(new GZIPInputStream(new ByteArrayInputStream(reply.body()))))
                .isEqualTo(result);
    }

    @Test
    void anInfeasibleCaseSucceedsAndSaysWhy() {
        ObjectNode request = Requests.json("valve-13");
        request.withObject("/case").put("demandMw", 3000);

        String infeasible = API.solve(request);

        JsonNode answer = API.get(infeasible + "/result").json();
        assertThat(answer.get("outcome").asString()).isEqualTo("infeasible");
        assertThat(answer.at("/reasons/0/amount").asDouble()).isCloseTo(3000 - 2960, within(1e-6));
        assertThat(API.get(infeasible + "/front").json().get("points")).isEmpty();
    }

    @Test
    void countsSolvesForPrometheus() {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(
                                API.get("/actuator/prometheus").expect(200).text())
                        .contains(
                                "windlass_queue_depth ",
                                "windlass_queue_age_seconds ",
                                "windlass_jobs_running ",
                                "windlass_solve_gap_bucket")
                        .containsPattern("windlass_solve_time_seconds_count\\{algorithm=\"auto\"} [1-9]")
                        .containsPattern("windlass_jobs_ended_total\\{outcome=\"optimal\",state=\"succeeded\"} [1-9]"));
    }
}
