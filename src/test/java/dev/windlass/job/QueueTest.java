package dev.windlass.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.model.Request;
import dev.windlass.study.Progress;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.study.sweep.SweepRequest;
import dev.windlass.testing.Api;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.Studies;
import dev.windlass.testing.TestService;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** An instance without workers, so that each test plays them itself, in the order that it wants to try. */
class QueueTest {
    private static final int QUEUED_JOBS = 5;
    private static final Caller ANNA = new Caller("anna", false);
    private static final Caller BORIS = new Caller("boris", false);
    private static final Request REQUEST = Examples.request("valve-13");
    private static final StudyResult RESULT = Study.run(REQUEST, StudyListener.NONE);
    private static final JobFilter ANY = new JobFilter(null, null, null, null, null, null, null);

    private static TestService service;

    private final Api api = service.client();
    private final Jobs jobs = service.bean(Jobs.class);
    private final Sweeps sweeps = service.bean(Sweeps.class);
    private final Results results = service.bean(Results.class);
    private final Attempts attempts = service.bean(Attempts.class);

    @BeforeAll
    static void start() {
        service = TestService.start(
                "windlass.role=api",
                "windlass.limits.queued-jobs=" + QUEUED_JOBS,
                "windlass.limits.units=20",
                "windlass.retention=30");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @BeforeEach
    void empty() {
        service.jdbc()
                .sql("delete from sweep; delete from job; delete from scheduled_tasks")
                .update();
    }

    @Test
    void aJobAndItsQueueEntryCommitTogether() {
        service.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            submit(ANNA);
            transaction.setRollbackOnly();
        });
        assertThat(List.of(count("job"), count("job_request"), count("scheduled_tasks")))
                .containsOnly(0);

        submit(ANNA);
        assertThat(List.of(count("job"), count("job_request"), count("scheduled_tasks")))
                .containsOnly(1);
    }

    @Test
    void aFullDiskIsNotTakenForSilence() {
        service.jdbc().sql("""
                create function refuse() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
                create trigger full_disk before insert on job_request execute function refuse()""").update();
        try {
            assertThat(api.post("/api/v1/jobs", Requests.text("valve-13"))
                            .expect(503)
                            .text())
                    .contains("problem:disk-full");
            assertThat(count("job")).isZero();
        } finally {
            service.jdbc().sql("drop function refuse cascade").update();
        }
    }

    @Test
    void aWorkerThatWasGivenUpChangesNothingWhenItWakes() {
        UUID id = submit(ANNA);
        var stalled = new Claim(id, 2);
        var successor = new Claim(id, 4);
        attempts.start(stalled);
        attempts.start(successor);

        assertThat(attempts.start(stalled)).isEmpty();
        assertThat(attempts.report(stalled, new Progress(0.5, 1, 1.0, 1.0))).isEmpty();
        assertThat(attempts.finish(stalled, RESULT, null)).isEmpty();
        assertThat(attempts.fail(stalled, "late")).isEmpty();
        assertThat(count("job_result")).isZero();

        Job finished = attempts.finish(successor, RESULT, null).orElseThrow();
        assertThat(attempts.finish(stalled, RESULT, null)).isEmpty();
        assertThat(attempts.start(new Claim(id, 6))).isEmpty();
        assertThat(jobs.find(ANNA, id)).isEqualTo(finished);
    }

    @Test
    void aResultTakesItsOwnQueueEntryWithItButNotOneThatHasPassedOn() {
        UUID own = submit(ANNA);
        UUID passedOn = submit(ANNA);
        service.jdbc()
                .sql("update scheduled_tasks set version = case task_instance when ? then 2 else 3 end")
                .param(own.toString())
                .update();

        finished(own);
        finished(passedOn);

        assertThat(service.jdbc()
                        .sql("select task_instance from scheduled_tasks")
                        .query(String.class)
                        .list())
                .containsExactly(passedOn.toString());
    }

    @Test
    void failsAfterThreeLostAttemptsButNotForOrderlyShutdowns() {
        UUID id = submit(ANNA);
        for (int fence = 1; fence <= 5; fence++) {
            assertThat(attempts.start(new Claim(id, fence))).isPresent();
            attempts.handBack(new Claim(id, fence));
        }
        for (int fence = 6; fence <= 8; fence++) {
            assertThat(attempts.start(new Claim(id, fence))).isPresent();
            attempts.giveUp(new Claim(id, fence));
        }

        assertThat(jobs.find(ANNA, id).state()).isEqualTo(JobState.FAILED);
        assertThat(api.get("/api/v1/jobs/" + id + "/result").expect(409).text()).contains("each of 3 attempts");
    }

    @Test
    void aCancelledJobIsNeverStartedOrRevived() {
        UUID queued = submit(ANNA);
        UUID running = submit(ANNA);
        attempts.start(new Claim(running, 2));

        api.post("/api/v1/jobs/" + queued + "/cancel", "").expect(200);
        api.post("/api/v1/jobs/" + running + "/cancel", "").expect(202);

        assertThat(attempts.start(new Claim(queued, 2))).isEmpty();
        assertThat(attempts.start(new Claim(running, 4))).isEmpty();
        assertThat(jobs.list(ANNA, ANY, null, 9).items()).extracting(Job::state).containsOnly(JobState.CANCELLED);
    }

    @Test
    void aSolveThatBreaksDownFailsItsJobAtOnce() {
        UUID id = submit(ANNA);
        service.jdbc().sql("update job_request set format_version = 99").update();

        assertThat(service.bean(JobRunner.class).run(new Claim(id, 2))).isEqualTo(JobRunner.Entry.SPENT);

        assertThat(jobs.find(ANNA, id).state()).isEqualTo(JobState.FAILED);
        assertThat(jobs.find(ANNA, id).failure()).contains("later release");
    }

    @Test
    void onlyAJobThatTheFirstReleaseWouldMisreadIsStoredInALaterFormat() {
        UUID classic = submit(ANNA);
        String outage = api.submit(
                Studies.twoUnits("'demandMw': [50]", "'availableMw': 0", "").replace('\'', '"'));
        UUID later = UUID.fromString(outage.substring(outage.lastIndexOf('/') + 1));

        Map.of(classic, 1, later, 2).forEach((id, format) -> {
            service.bean(JobRunner.class).run(new Claim(id, 2));
            for (String table : List.of("job_request", "job_result", "solution")) {
                assertThat(service.jdbc()
                                .sql("select format_version from " + table + " where job_id = ?")
                                .param(id)
                                .query(Integer.class)
                                .list())
                        .containsExactly(format);
            }
        });
    }

    @Test
    void simultaneousSubmissionsCannotPassTheCallersLimit() {
        List<Reply> replies = Concurrently.times(16, () -> api.post("/api/v1/jobs", Requests.text("valve-13")));

        assertThat(replies).filteredOn(reply -> reply.status() == 202).hasSize(QUEUED_JOBS);
        assertThat(replies).filteredOn(reply -> reply.status() != 202).allSatisfy(reply -> {
            assertThat(reply.expect(429).header("Retry-After")).isNotNull();
            assertThat(reply.text()).contains("windlass.limits.queued-jobs");
        });
        submit(BORIS);
        assertThat(api.get("/actuator/prometheus").text()).contains("windlass_queue_depth 6.0");
    }

    @Test
    void aSweepIsQueuedWholeOrNotAtAll() {
        submit(ANNA);

        assertRefused(Refusal.Kind.QUEUE_FULL, () -> sweep(ANNA, 0.1, 0.2, 0.3, 0.4, 0.5));
        assertRefused(Refusal.Kind.UNPROCESSABLE, () -> sweep(ANNA, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6));

        assertThat(List.of(count("sweep"), count("job"))).containsExactly(0, 1);
    }

    @Test
    void aCasesLimitsAreSettings() {
        assertThat(api.post("/api/v1/jobs", Requests.text("valve-40"))
                        .expect(422)
                        .text())
                .contains("The limit is 20 (windlass.limits.units)");
    }

    @Test
    void anotherCallersWorkIsAbsentExceptToAnAdmin() {
        UUID job = finished(submit(ANNA));
        UUID sweep = sweep(ANNA, 0.2).id();

        Stream.<Runnable>of(
                        () -> jobs.find(BORIS, job),
                        () -> jobs.cancel(BORIS, job),
                        () -> jobs.delete(BORIS, job),
                        () -> results.request(BORIS, job),
                        () -> results.resultJson(BORIS, job),
                        () -> results.result(BORIS, job),
                        () -> results.front(BORIS, job),
                        () -> results.solution(BORIS, job, 0),
                        () -> sweeps.find(BORIS, sweep),
                        () -> sweeps.cancel(BORIS, sweep),
                        () -> sweeps.delete(BORIS, sweep))
                .forEach(action -> assertRefused(Refusal.Kind.NOT_FOUND, action));
        assertThat(jobs.list(BORIS, ANY, null, 9).items()).isEmpty();
        assertThat(sweeps.list(BORIS, null, 9).items()).isEmpty();
        assertThat(jobs.list(ANNA, ANY, null, 9).items())
                .hasSize(2)
                .isEqualTo(jobs.list(new Caller("root", true), ANY, null, 9).items());
    }

    @Test
    void idempotencyKeysBelongToTheirCaller() {
        assertThat(jobs.submit(REQUEST, new Submission(ANNA, 50, "monday")).id())
                .isNotEqualTo(jobs.submit(REQUEST, new Submission(BORIS, 50, "monday"))
                        .id());
    }

    @Test
    void retentionDeletesOnlyWhatEndedLongEnoughAgo() {
        UUID old = finished(submit(ANNA));
        UUID queued = submit(ANNA);
        Sweep done = sweep(ANNA, 0.2);
        finished(done.jobs().get(0).id());
        Sweep halfDone = sweep(ANNA, 0.2, 0.3);
        finished(halfDone.jobs().get(0).id());
        Instant cutoff = Instant.now();
        UUID recent = finished(submit(ANNA));
        Retention retention = service.bean(Retention.class);

        retention.deleteExpired();
        assertThat(count("job")).as("a bare 30 counts days").isEqualTo(6);
        retention.deleteEndedBefore(cutoff);

        assertThat(jobs.list(ANNA, ANY, null, 9).items())
                .extracting(Job::id)
                .hasSize(4)
                .contains(queued, recent)
                .doesNotContain(old);
        assertThat(sweeps.list(ANNA, null, 9).items()).extracting(Sweep::id).containsExactly(halfDone.id());
    }

    @Test
    void anotherInstanceRunsTheJobsAndHandsThemBackWhenItStops() {
        String kept = api.submit(Requests.endless());
        try (TestService worker = service.replica("windlass.role=worker")) {
            worker.client().get("/actuator/health/readiness").expect(200);
            worker.client().get(kept).expect(404);
            api.solve(Requests.text("valve-13"));
            String cancelled = api.submit(Requests.endless());
            api.awaitState(cancelled, "running");
            api.post(cancelled + "/cancel", "", "Prefer", "wait=100").expect(200);
            api.awaitState(kept, "running");
        }

        JsonNode job = api.get(kept).json();
        assertThat(job.get("state").asString()).isEqualTo("queued");
        assertThat(job.get("attempts").asInt()).isZero();
        assertThat(count("scheduled_tasks where not picked")).isEqualTo(1);
    }

    private UUID submit(Caller caller) {
        return jobs.submit(REQUEST, new Submission(caller, 50, null)).id();
    }

    private Sweep sweep(Caller caller, double... probabilities) {
        var request = new SweepRequest(
                null,
                REQUEST.dispatchCase(),
                REQUEST.study(),
                REQUEST.solver(),
                dev.windlass.model.Vector.of(probabilities));
        return sweeps.submit(request, new Submission(caller, 10, null));
    }

    private UUID finished(UUID id) {
        attempts.start(new Claim(id, 2));
        return attempts.finish(new Claim(id, 2), RESULT, null).orElseThrow().id();
    }

    private static int count(String rows) {
        return service.jdbc()
                .sql("select count(*) from " + rows)
                .query(Integer.class)
                .single();
    }

    private static void assertRefused(Refusal.Kind kind, Runnable action) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(kind));
    }
}
