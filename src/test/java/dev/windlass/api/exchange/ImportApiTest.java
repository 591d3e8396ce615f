package dev.windlass.api.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.Uploads;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import dev.windlass.testing.Api;
import dev.windlass.testing.Reply;
import dev.windlass.testing.TestService;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportApiTest {
    private final Api api = TestService.api();

    private Reply post(String path, String type, String body) {
        return api.send("POST", "/api/v1/" + path, type, body.getBytes(StandardCharsets.UTF_8));
    }

    private static String form(String... parts) {
        return Arrays.stream(parts)
                        .map(part -> "--cut\r\nContent-Disposition: form-data; " + part + "\r\n")
                        .collect(Collectors.joining())
                + "--cut--\r\n";
    }

    @Test
    void theSampleTablesMakeACaseThatIsAccepted() {
        ObjectNode request = Json.MAPPER.createObjectNode();
        Map.of("units", "?costOrder=constant-first", "periods", "?timeZone=Europe/Berlin", "losses", "")
                .forEach((table, query) -> request.withObjectProperty("case").setAll((ObjectNode)
                        post("imports/" + table + query, "text/csv", Uploads.fixture(table + ".csv"))
                                .expect(200)
                                .json()
                                .get("case")));

        assertThat(api.get(api.submit(request) + "/request")
                        .json()
                        .at("/case/units/0/id")
                        .asString())
                .isEqualTo("Süd 1");
    }

    @Test
    void theSampleTablesOfANetworkMakeACaseThatIsAccepted() {
        ObjectNode request = Json.MAPPER.createObjectNode();
        ObjectNode dispatchCase = request.putObject("case").put("demandMw", 200);
        for (String table : List.of("buses", "lines", "links")) {
            dispatchCase.withObjectProperty("network").setAll((ObjectNode)
                    sample("imports/" + table, table + ".csv").get("network"));
        }
        dispatchCase.setAll(sample("imports/storage", "storage.csv"));
        dispatchCase.setAll(sample("imports/units?network=true&commitment=true", "fleet.csv"));

        assertThat(api.get(api.submit(request) + "/request").json().findValuesAsString("bus"))
                .containsExactly("1", "2", "2", "3");
        assertThat(sample("imports/pglib-uc", "pglib-uc.json").findValues("commitment"))
                .isNotEmpty();
    }

    @Test
    void anAnswerCanBePostedAsItIs() {
        JsonNode answer = post("imports/matpower", "text/plain", Uploads.fixture("four_bus.m"))
                .expect(200)
                .json();

        assertThat(answer.get("warnings")).isNotEmpty();
        assertThat(api.get(api.submit((ObjectNode) answer) + "/request").json().propertyNames())
                .contains("case")
                .doesNotContain("warnings", "tables");
    }

    private ObjectNode sample(String path, String file) {
        return (ObjectNode) post(path, "text/plain", Uploads.fixture(file))
                .expect(200)
                .json()
                .get("case");
    }

    @Test
    void aFileMayComeRawUnderAnyTypeOrInAForm() {
        String units = Uploads.fixture("units.csv");
        JsonNode raw = post("imports/units?costOrder=constant-first", "application/x-www-form-urlencoded", units)
                .expect(200)
                .json();
        String form =
                form("name=\"costOrder\"\r\n\r\nconstant-first", "name=\"upload\"; filename=\"u.csv\"\r\n\r\n" + units);

        assertThat(raw.at("/case/units")).hasSize(3);
        assertThat(post("imports/units", "multipart/form-data; boundary=cut", form)
                        .expect(200)
                        .json())
                .isEqualTo(raw);
        post("imports/units", "multipart/form-data; boundary=cut", form.substring(0, form.length() - 30))
                .expect(400);
        post("imports/units", "multipart/form-data; boundary=cut", form("name=\"costOrder\"\r\n\r\nconstant-first"))
                .expect(400);
        post("imports/units", "multipart/form-data", form).expect(400);
    }

    @Test
    void anAmbiguityComesWithItsPlaceAndChoices() {
        JsonNode fault = post("imports/units", "text/csv", Uploads.fixture("units.csv"))
                .expect(422)
                .json()
                .at("/errors/0");

        assertThat(((ObjectNode) fault).without("detail").toString())
                .isEqualTo(
                        "{\"pointer\":\"\",\"row\":1,\"column\":\"E\",\"option\":\"costOrder\",\"choices\":[\"constant-first\",\"quadratic-first\"]}");
    }

    @Test
    void wrongOptionsEmptyFilesAndTooManyUnitsAreRefused() {
        post("imports/units?costOrder=abc", "text/csv", "x").expect(400);
        post("imports/workbook", "application/octet-stream", "").expect(422);
        assertThat(post("imports/units", "text/csv", "Pmin,Pmax\n" + "0,1\n".repeat(Limits.DEFAULT.units() + 1))
                        .expect(413)
                        .text())
                .contains("windlass.limits.units");
    }

    @Test
    void aMatpowerCaseSolvesToItsMeritOrder() {
        ObjectNode request = (ObjectNode) post("imports/matpower", "text/plain", Uploads.fixture("four_bus.m"))
                .expect(200)
                .json();
        request.remove("warnings");

        // G2 runs to the end of its segment at 15 per MWh; G1 takes the other 190.3 MW at 19.6, below G2's next 20.
        assertThat(api.get(api.solve(request) + "/result")
                        .json()
                        .at("/solutions/0/cost")
                        .asDouble())
                .isCloseTo(900 + 100 + 12 * 190.3 + 0.02 * 190.3 * 190.3, within(0.01));
    }

    @Test
    void windIsFitted() {
        JsonNode fit = post("fits/wind", "text/csv", Uploads.fixture("wind.csv"))
                .expect(200)
                .json();

        assertThat(fit.at("/sites/0/calms").asInt()).isEqualTo(1);
        assertThat(fit.at("/case/correlation")).hasSize(2);
    }
}
