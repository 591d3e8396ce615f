package dev.windlass.api.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.Uploads;
import dev.windlass.testing.Api;
import dev.windlass.testing.TestService;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A day as an operator spends it: forecasts from a file, a sweep, a plan, and the rest of it again. */
class ForecastRoutesTest {
    /** The output is uniform from 0 to 100 MW. */
    private static final String UNIFORM = """
            {'case': {'demandMw': %s,
                      'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'reserveCost': {'linear': 40}}],
                      'forecasts': [{'id': 'W', 'capacityMw': 100, 'quantiles': [{'probability': 0.5, 'mw': 50}]}]}, %s}""";

    private final Api api = TestService.api();

    private JsonNode upload(String path, String sample) {
        return api.send(
                        "POST",
                        "/api/v1/" + path,
                        "text/csv",
                        Uploads.fixture(sample).getBytes(StandardCharsets.UTF_8))
                .expect(200)
                .json();
    }

    private JsonNode reason(String demand, String study) {
        return api.get(api.solve(Uploads.json(UNIFORM.formatted(demand, "'study': " + study))) + "/result")
                .json()
                .at("/reasons/0");
    }

    @Test
    void aFittedForecastIsPlannedOnAndThenPlannedOnAgain() {
        JsonNode fit = upload("fits/forecast?capacityMw=North:120&capacityMw=South:80", "history.csv");
        JsonNode request = Uploads.json(UNIFORM.formatted(
                Collections.nCopies(fit.get("times").size(), 100), "'study': {'shortfallProbability': 0.1}"));
        request.withObjectProperty("case").setAll((ObjectNode) fit.get("case"));
        String solution = api.solve(request) + "/solutions/0";

        JsonNode rest =
                api.get(solution + "/remainder?fromPeriod=22").expect(200).json();

        // Correlated allowances are good to 0.2 MW here, which is worth 2 in each period.
        JsonNode plan = api.get(solution).json();
        assertThat(api.get(api.solve(rest) + "/solutions/0").json().get("cost").asDouble())
                .isCloseTo(
                        plan.at("/periods/22/cost").asDouble()
                                + plan.at("/periods/23/cost").asDouble(),
                        within(4.0));
        assertThat(api.get(solution + "/remainder?fromPeriod=24").expect(400).text())
                .contains("from 0 to 23");
        api.unchecked().get(solution + "/remainder?fromPeriod=-1").expect(400);
        api.unchecked().get(solution + "/remainder").expect(400);
        api.get(solution + "1/remainder?fromPeriod=1").expect(404);
    }

    @Test
    void aVendorsFileGivesForecasts() {
        assertThat(upload("imports/periods?capacityMw=120", "vendor.csv").findValuesAsString("id"))
                .containsExactly("Wind", "Solar");
    }

    @Test
    void aSweepShowsWhatRiskCostsAndLeavesUncovered() {
        JsonNode rows = api.post(
                        "/api/v1/sweeps",
                        Uploads.json(UNIFORM.formatted("[100, 110]", "'shortfallProbabilities': [0.25, 0.9]")),
                        "Prefer",
                        "wait=140")
                .expect(200)
                .json()
                .get("rows");

        for (JsonNode row : rows) {
            // Counting on w falls short by w²/200 on average. In period 2 the last 10 MW of that have no headroom.
            double w = 100 * row.get("shortfallProbability").asDouble();
            JsonNode point = row.at("/summary/bestCost");
            assertThat(point.get("expectedTotalCost").asDouble())
                    .isCloseTo(10 * (210 - 2 * w) + 40 * (2 * w * w - 100) / 200, within(0.1));
            assertThat(point.get("expectedEnergyNotServedMwh").asDouble()).isCloseTo(0.5, within(1e-3));
            assertThat(point.get("largestUncoveredProbability").asDouble()).isCloseTo(0.1, within(1e-6));
        }
        assertThat(rows).hasSize(2);
    }

    @Test
    void aLargerProbabilityIsOfferedWithItsRisk() {
        JsonNode reason = reason("[90, 129.95]", "{'shortfallProbability': 0.1}");

        assertThat(reason.get("feasibleAtShortfallProbability").asDouble()).isEqualTo(0.3);
        assertThat(reason.get("unservedLoadProbability").asDouble()).isCloseTo(0.2995, within(1e-6));
        assertThat(reason.get("message").asString())
                .containsPattern("load unserved with probability 0.(3|299) in period 2");
    }

    @Test
    void aReserveSizedByRiskIsShortByWhatTheFirmOutputLacks() {
        JsonNode reason = reason("129.95", "{'shortfallProbability': 0.5, 'uncoveredProbability': 0.1}");

        assertThat(reason.get("kind").asString()).isEqualTo("reserve");
        assertThat(reason.get("amount").asDouble()).isCloseTo(19.95, within(1e-4));
        assertThat(reason.get("message").asString()).contains("only 10 MW are firm", "An uncovered probability of 0.3");
        assertThat(reason.get("feasibleAtUncoveredProbability").asDouble()).isEqualTo(0.3);
        assertThat(reason.has("feasibleAtShortfallProbability")).isFalse();
    }
}
