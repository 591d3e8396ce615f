package dev.windlass.api.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SweepRoutesTest {
    private static final String SWEEPS = "/api/v1/sweeps";

    private final Api api = TestService.api();

    @Test
    void tabulatesEachProbabilityWithItsJob() {
        JsonNode sweep = api.post(SWEEPS, sweep(0.3, 0.1, 0.5), "Prefer", "wait=140")
                .expect(200)
                .json();

        assertThat(sweep.get("state").asString()).isEqualTo("succeeded");
        assertThat(column(sweep, "/shortfallProbability")).containsExactly(0.3, 0.1, 0.5);
        List<Double> costs = column(sweep, "/summary/bestCost/cost");
        assertThat(costs.get(0)).as("more risk buys cheaper energy").isStrictlyBetween(costs.get(2), costs.get(1));
        for (JsonNode row : sweep.get("rows")) {
            JsonNode result = api.get(row.at("/job/links/result").asString()).json();
            assertThat(row.at("/summary/allowanceMw")).isEqualTo(result.at("/solutions/0/periods/0/allowanceMw"));
            assertThat(row.at("/summary/compromise/cost"))
                    .isEqualTo(result.at("/solutions/" + result.get("compromiseIndex") + "/cost"));
        }
        assertThat(api.get(sweep.at("/links/self").asString()).json()).isEqualTo(sweep);
        assertThat(api.get(SWEEPS + "?limit=1").json().at("/items/0/id")).isEqualTo(sweep.get("id"));
        assertThat(api.get("/api/v1/jobs?sweepId=" + sweep.get("id").asString())
                        .json()
                        .get("items"))
                .hasSize(3);
    }

    @Test
    void isCancelledAsAWhole() {
        ObjectNode request = Requests.endless();
        request.withObject("/case")
                .set("windFarms", Requests.json("two-farms-1800").at("/case/windFarms"));
        request.putArray("shortfallProbabilities").add(0.1).add(0.2).add(0.3).add(0.4);
        String sweep = api.post(SWEEPS, request).expect(202).header("Location");
        api.awaitState(sweep, "running");

        JsonNode cancelled = api.post(sweep + "/cancel", "", "Prefer", "wait=100")
                .expect(200)
                .json();

        assertThat(cancelled.findValuesAsString("state")).hasSize(5).containsOnly("cancelled");
        assertThat(cancelled.at("/rows/3").has("summary")).isFalse();
    }

    @Test
    void itsJobsAreDeletedWithItAndOnlyWithIt() {
        JsonNode sweep = api.post(SWEEPS, sweep(0.2)).json();
        String job = sweep.at("/rows/0/job/links/self").asString();

        api.delete(job).expect(409);
        api.delete(sweep.at("/links/self").asString()).expect(204);

        api.get(job).expect(404);
        api.get(sweep.at("/links/self").asString()).expect(404);
    }

    @Test
    void honoursAnIdempotencyKey() {
        Api keyed = api.with("Idempotency-Key", UUID.randomUUID().toString());
        String first = keyed.post(SWEEPS, sweep(0.2, 0.3)).header("Location");

        assertThat(keyed.post(SWEEPS, sweep(0.2, 0.3)).header("Location")).isEqualTo(first);
        keyed.post(SWEEPS, sweep(0.2, 0.4)).expect(422);
        keyed.post(SWEEPS, sweep(0.2)).expect(422);
    }

    @Test
    void namesABadProbability() {
        assertThat(api.post(SWEEPS, sweep(0.2, 5)).expect(422).json().findValuesAsString("pointer"))
                .containsExactly("/shortfallProbabilities/1");
    }

    private static ObjectNode sweep(double... probabilities) {
        ObjectNode request = Requests.json("two-farms-1800");
        request.withObject("/study").put("frontPoints", 5);
        Arrays.stream(probabilities).forEach(request.putArray("shortfallProbabilities")::add);
        return request;
    }

    private static List<Double> column(JsonNode sweep, String pointer) {
        return sweep.get("rows")
                .valueStream()
                .map(row -> row.at(pointer).asDouble())
                .toList();
    }
}
