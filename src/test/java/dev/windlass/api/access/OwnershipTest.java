package dev.windlass.api.access;

import static dev.windlass.api.access.GuardedService.asSubject;
import static dev.windlass.api.access.GuardedService.withKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OwnershipTest {
    private static final String JOBS = "/api/v1/jobs";
    private static final String SWEEPS = "/api/v1/sweeps";

    private final Api owner = withKey(GuardedService.EMS_KEY);
    private final Api admin = withKey(GuardedService.ADMIN_KEY);
    /** Among them, subjects that spell the owner's name. */
    private final List<Api> strangers = List.of(
            withKey(GuardedService.PLANNING_KEY), asSubject("ems", "dispatcher"), asSubject("key:ems", "dispatcher"));

    static Stream<Route> routesToOneJobOrSweep() {
        return Route.all().stream().filter(route -> route.template().matches("/api/v1/(jobs|sweeps)/\\{.*"));
    }

    @ParameterizedTest
    @MethodSource("routesToOneJobOrSweep")
    void aStrangerCannotTellItFromNothing(Route route) {
        String collection = route.template().startsWith(JOBS) ? JOBS : SWEEPS;
        String id = finished(collection);
        String unused = UUID.randomUUID().toString();

        for (Api stranger : strangers) {
            assertThat(route.call(stranger, id).expect(404).text().replace(id, unused))
                    .isEqualTo(route.call(stranger, unused).expect(404).text());
        }
        // The same call must work for the owner, or the 404 would prove nothing.
        assertThat(route.call(owner, id).status()).isBetween(200, 204);
        assertThat(route.call(admin, route.method().equals("GET") ? id : finished(collection))
                        .status())
                .isBetween(200, 204);
    }

    @Test
    void noOtherRouteTakesAnId() {
        List<String> covered = routesToOneJobOrSweep().map(Route::toString).toList();

        assertThat(Route.all())
                .filteredOn(route -> route.parameters().stream()
                        .anyMatch(
                                parameter -> "uuid".equals(parameter.getSchema().getFormat())))
                .map(Route::toString)
                .filteredOn(route -> !covered.contains(route))
                .containsExactly("GET " + JOBS);
    }

    @ParameterizedTest
    @ValueSource(strings = {JOBS, SWEEPS})
    void listsHoldOnlyTheCallersOwn(String collection) {
        String id = finished(collection);

        for (Api entitled :
                List.of(owner, withKey(GuardedService.NEXT_EMS_KEY), admin, asSubject("ada", "windlass-admin"))) {
            assertThat(ids(entitled, collection)).contains(id);
        }
        strangers.forEach(stranger -> assertThat(ids(stranger, collection)).doesNotContain(id));
    }

    @Test
    void theRowsOfASweepAreItsOwnersToo() {
        String rows = JOBS + "?sweepId=" + finished(SWEEPS);
        String row = JOBS + "/" + ids(owner, rows).get(0);

        for (Api stranger : strangers) {
            assertThat(ids(stranger, rows)).isEmpty();
            stranger.get(row).expect(404);
            stranger.delete(row).expect(404);
        }
    }

    @Test
    void anEtagTellsAStrangerNothing() {
        String result = JOBS + "/" + finished(JOBS) + "/result";
        String etag = owner.get(result).header("ETag");

        owner.get(result, "If-None-Match", etag).expect(304);
        strangers.forEach(
                stranger -> stranger.get(result, "If-None-Match", etag).expect(404));
    }

    @Test
    void aStrangerCannotStopAJob() {
        String job = owner.submit(Requests.endless());
        try {
            strangers.forEach(stranger -> stranger.post(job + "/cancel", "").expect(404));

            assertThat(owner.get(job).json().get("cancelRequested").asBoolean()).isFalse();
        } finally {
            owner.delete(job).expect(204);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {JOBS, SWEEPS})
    void eachCallerHasItsOwnIdempotencyKeys(String collection) {
        List<JsonNode> made = Stream.concat(Stream.of(owner, admin), strangers.stream())
                .map(caller -> submitAsMonday(caller, collection))
                .toList();

        assertThat(made).map(each -> each.get("id")).doesNotHaveDuplicates();
        assertThat(made)
                .map(each -> each.get("caller").asString())
                .containsExactly("key:ems", "key:ops", "key:planning", "oidc:ems", "oidc:key:ems");
        assertThat(submitAsMonday(owner, collection).get("id"))
                .isEqualTo(made.get(0).get("id"));
    }

    private static JsonNode submitAsMonday(Api caller, String collection) {
        return caller.post(collection, request(collection), "Idempotency-Key", "monday")
                .expect(202)
                .json();
    }

    private String finished(String collection) {
        Reply reply = owner.post(collection, request(collection), "Prefer", "wait=140")
                .expect(200);
        assertThat(reply.json().get("state").asString()).as("%s", reply).isEqualTo("succeeded");
        return reply.json().get("id").asString();
    }

    private static ObjectNode request(String collection) {
        ObjectNode request = Requests.json("two-farms-1800");
        request.withObject("study").put("objective", "cost");
        if (collection.equals(SWEEPS)) {
            request.putArray("shortfallProbabilities").add(0.3);
        }
        return request;
    }

    private static List<String> ids(Api caller, String list) {
        return caller.get(list)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.get("id").asString())
                .toList();
    }
}
