package dev.windlass.api.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.json.Json;
import dev.windlass.testing.Api;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class AuditRouteTest {
    /** The second column of Table 1 of Elshahed et al. 2013. */
    private static final String PRINTED = """
            {"periods": [{"renewableMw": 220.0007, "unitsMw":
              [226.4008, 225.1419, 207.2091, 210.6210, 218.3747, 158.7998, 129.2052, 119.8012, 79.4731, 54.9721]}]}""";

    private final Api api = TestService.api();

    private Reply audit(String example, JsonNode schedule) {
        ObjectNode request = Requests.json(example);
        request.set("schedule", schedule);
        return api.post("/api/v1/evaluations", request);
    }

    @Test
    void thePapersScheduleFallsShortFarMoreOftenThanItClaims() {
        JsonNode report = audit("two-farms-1800", Json.MAPPER.readTree(PRINTED))
                .expect(200)
                .json();
        assertThat(report.at("/periods/0/shortfallProbability").asDouble()).isCloseTo(0.649, within(5e-4));
        assertThat(report.at("/periods/0/allowanceMw").asDouble()).isCloseTo(152.03, within(0.01));
        assertThat(report.get("cost").asDouble()).isCloseTo(96725.1128, within(0.02));
        assertThat(report.get("emission").asDouble()).isCloseTo(9328.6960, within(0.01));
        assertThat(report.get("lossMwh").asDouble()).isBetween(46.0, 47.0);
        assertThat(report.get("feasible").asBoolean()).isFalse();
        assertThat(report.get("violations").findValuesAsString("kind"))
                .containsExactly("balance", "renewable-allowance");
    }

    @Test
    void aStoredSolutionPassesAsItIs() {
        ObjectNode request = Requests.json("two-farms-1800");
        ((ObjectNode) request.get("study")).put("frontPoints", 3);
        JsonNode solution =
                api.get(api.solve(request) + "/solutions/1").expect(200).json();
        JsonNode report = audit("two-farms-1800", solution).expect(200).json();
        assertThat(report.get("violations")).isEmpty();
        assertThat(report.get("cost")).isEqualTo(solution.get("cost"));
        assertThat(report.get("highestShortfallProbability")).isEqualTo(solution.at("/periods/0/shortfallProbability"));
    }

    @Test
    void aScheduleForAnotherCaseIsRefused() {
        JsonNode problem =
                audit("valve-13", Json.MAPPER.readTree(PRINTED)).expect(422).json();
        assertThat(problem.at("/errors/0/pointer").asString()).isEqualTo("/schedule/periods/0/unitsMw");
    }
}
