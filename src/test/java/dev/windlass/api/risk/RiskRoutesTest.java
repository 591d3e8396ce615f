package dev.windlass.api.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.job.HeapBudget;
import dev.windlass.job.Refusal;
import dev.windlass.model.DispatchCase;
import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import dev.windlass.uncertainty.Allowances;
import dev.windlass.uncertainty.Weather;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RiskRoutesTest {
    private static final Api API = TestService.api();
    private static String job;

    @BeforeAll
    static void solveBililsCase() {
        ObjectNode request = Requests.json("ieee30-wind-solar");
        ((ObjectNode) request.get("study")).put("frontPoints", 4);
        job = API.solve(request);
    }

    @Test
    void countingOnTheMeanNeedsAsMuchReserveAsItSpills() {
        JsonNode report = API.get(job + "/solutions/0/risk?level=0.9&points=21")
                .expect(200)
                .json();
        assertThat(report.get("level").asDouble()).isEqualTo(0.9);
        assertThat(report.at("/periods/0/imbalanceMw/mean").asDouble()).isCloseTo(0, within(1e-6));
        assertThat(report.at("/periods/0/totalCost/cdf/values").size()).isBetween(21, 42);
        assertThat(report.at("/totals/expectedShortfallMwh").asDouble())
                .isPositive()
                .isCloseTo(report.at("/totals/expectedCurtailedMwh").asDouble(), within(2e-3));
    }

    @Test
    void theFrontCarriesEachSolutionsExpectedTotals() {
        JsonNode points = API.get(job + "/front/risk").expect(200).json().get("points");
        assertThat(points).hasSize(4);
        assertThat(points.at("/3/totals"))
                .isEqualTo(API.get(job + "/solutions/3/risk").json().get("totals"));
        assertThat(points.at("/3/totals/expectedTotalCost").asDouble())
                .isGreaterThan(API.get(job + "/solutions/3").json().get("cost").asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "/solutions/0/risk?level=95,400,0.95",
        "/solutions/0/risk?level=high,400,level",
        "/front/risk?firstPeriod=1,400,firstPeriod",
        "/solutions/4/risk,404,no solution 4"
    })
    void mistakesAreExplained(String path, int status, String words) {
        assertThat(API.get(job + path).expect(status).json().get("detail").asString())
                .contains(words);
    }

    @Test
    void anUnknownJobHasNoRisk() {
        API.get("/api/v1/jobs/" + UUID.randomUUID() + "/front/risk").expect(404);
    }

    @Test
    void workPastTheTimeLimitIsRefusedWithAdviceAndGivesItsTurnBack() {
        Analyses analyses = new Analyses(new HeapBudget(), Duration.ZERO);
        DispatchCase windy = new Weather().farm(100).build();
        for (int i = 0; i < 2 + Runtime.getRuntime().availableProcessors(); i++) {
            assertThatThrownBy(() -> analyses.run(
                            windy, "Ask for less.", stopped -> Allowances.of(windy, Weather.expected(), stopped)))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContainingAll("windlass.analysis.time-limit", "Ask for less.");
        }
    }
}
