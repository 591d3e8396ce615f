package dev.windlass.api.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.StrictReader;
import dev.windlass.testing.Api;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class JobRoutesTest {
    private static final String JOBS = "/api/v1/jobs";

    private final Api api = TestService.api();

    @Test
    void acceptsAJobAndSaysWhereToPoll() {
        Reply reply = api.post(JOBS, Requests.text("valve-13")).expect(202);

        assertThat(reply.header("Location"))
                .isEqualTo(JOBS + "/" + reply.json().get("id").asString());
        assertThat(reply.json().get("state").asString()).isEqualTo("queued");
        JsonNode job = api.awaitEnd(reply.header("Location"));
        assertThat(job.get("state").asString()).isEqualTo("succeeded");
        assertThat(job.get("progress").asDouble()).isEqualTo(1);
        assertThat(job.get("attempts").asInt()).isEqualTo(1);
        assertThat(Stream.of("createdAt", "startedAt", "finishedAt")
                        .map(time -> Instant.parse(job.get(time).asString()))
                        .toList())
                .isSorted();
    }

    @Test
    void answers200WhenTheJobEndsWithinTheWait() {
        Reply reply = api.post(JOBS, Requests.text("valve-13"), "Prefer", "respond-async, wait=120")
                .expect(200);

        api.get(reply.json().at("/links/result").asString()).expect(200);
        api.get(reply.json().at("/links/front").asString()).expect(200);
    }

    @Test
    void aRepeatedKeyGivesTheSameJobHoweverTheBodyIsSpaced() {
        String key = UUID.randomUUID().toString();
        String first = api.post(JOBS, Requests.text("valve-13"), "Idempotency-Key", key)
                .header("Location");

        assertThat(api.post(JOBS, Requests.json("valve-13"), "Idempotency-Key", key)
                        .expect(202)
                        .header("Location"))
                .isEqualTo(first);
        assertThat(api.post(JOBS, Requests.text("valve-40"), "Idempotency-Key", key)
                        .expect(422)
                        .json()
                        .get("type")
                        .asString())
                .endsWith("idempotency-key-reused");
    }

    @Test
    void simultaneousRepeatsOfAKeyMakeOneJob() {
        String key = UUID.randomUUID().toString();

        List<String> jobs = Concurrently.times(
                12,
                () -> api.post(JOBS, Requests.text("valve-13"), "Idempotency-Key", key)
                        .expect(202)
                        .header("Location"));

        assertThat(Set.copyOf(jobs)).hasSize(1);
    }

    @Test
    void theStoredRequestCanBePostedAgain() {
        String job = api.submit(Requests.text("two-farms-1800"));

        Reply stored = api.get(job + "/request").expect(200);

        assertThat(StrictReader.DEFAULT.readRequest(stored.body()))
                .isEqualTo(StrictReader.DEFAULT.readRequest(
                        Requests.text("two-farms-1800").getBytes(UTF_8)));
    }

    @Test
    void deletingAJobRemovesAllOfIt() {
        String job = api.solve(Requests.text("valve-13"));
        UUID id = UUID.fromString(api.get(job).json().get("id").asString());

        api.delete(job).expect(204);

        for (String part : List.of("", "/request", "/result", "/front", "/solutions/0", "/events")) {
            api.get(job + part).expect(404);
        }
        api.delete(job).expect(404);
        for (String table : List.of("job_request", "job_result", "solution")) {
            assertThat(TestService.shared()
                            .jdbc()
                            .sql("select job_id from " + table + " where job_id = ?")
                            .param(id)
                            .query()
                            .listOfRows())
                    .isEmpty();
        }
    }

    @Test
    void listsNewestFirstInPagesThatNewJobsDoNotShift() {
        ObjectNode request =
                Requests.json("valve-13").put("name", UUID.randomUUID().toString());
        List<String> jobs = Stream.generate(() -> api.submit(request)).limit(5).toList();
        String query = JOBS + "?limit=3&name=" + request.get("name").asString();

        JsonNode first = api.get(query).json();
        api.submit(request);
        JsonNode second =
                api.get(query + "&cursor=" + first.get("nextCursor").asString()).json();

        assertThat(first.findValuesAsString("self")).containsExactly(jobs.get(4), jobs.get(3), jobs.get(2));
        assertThat(second.findValuesAsString("self")).containsExactly(jobs.get(1), jobs.get(0));
        assertThat(second.has("nextCursor")).isFalse();
    }

    @Test
    void filtersByStateTimeAndPartOfTheName() {
        String mark = UUID.randomUUID().toString();
        String earlier = api.solve(Requests.json("valve-13").put("name", "100% Coal " + mark));
        String later = api.solve(Requests.json("valve-13").put("name", "100 t Coal " + mark));
        String between = api.get(later).json().get("createdAt").asString();

        assertThat(listed("search=" + mark + "&state=succeeded,failed")).containsExactly(later, earlier);
        assertThat(listed("search=" + mark + "&state=queued&state=running")).isEmpty();
        assertThat(listed("search=" + mark + "&outcome=infeasible")).isEmpty();
        assertThat(listed("search=%25%20coal%20" + mark)).containsExactly(earlier);
        assertThat(listed("search=" + mark + "&createdFrom=" + between)).containsExactly(later);
        assertThat(listed("search=" + mark + "&createdBefore=" + between)).containsExactly(earlier);
    }

    @Test
    void keepsANameAsTextWhateverItHolds() {
        String name = "'); drop table job; -- <b>\"Süd\"</b> \\ 風 🌬\r\n";

        assertThat(api.get(api.submit(Requests.json("valve-13").put("name", name)))
                        .json()
                        .get("name")
                        .asString())
                .isEqualTo(name);
    }

    private List<String> listed(String query) {
        return api.get(JOBS + "?" + query).expect(200).json().findValuesAsString("self");
    }
}
