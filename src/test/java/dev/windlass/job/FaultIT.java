package dev.windlass.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.windlass.database.EmbeddedDatabase;
import dev.windlass.testing.Api;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/** The promise that a job which got a 202 ends with exactly one stored outcome, tried on real processes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals")
class FaultIT {
    private static final int WORKERS = 4;

    @TempDir
    Path folder;

    private final List<ServiceProcess> processes = new ArrayList<>();
    private final List<String> accepted = new ArrayList<>();
    private final int databasePort = ServiceProcess.freePort();
    private EmbeddedDatabase server;
    private TestDatabase database;

    @AfterEach
    void stopEverything() throws IOException {
        processes.forEach(ServiceProcess::kill);
        server.close();
    }

    @Test
    void twoHundredJobsOutliveAKillAFreezeAndADatabaseRestart() throws IOException {
        startDatabase();
        ServiceProcess killed = startInstance();
        ServiceProcess frozen = startInstance();
        Api second = frozen.ready();
        recordEndings();

        List<String> hit = load(killed.ready());
        killed.kill();
        ServiceProcess successor = startInstance();
        assertThat(attemptsOf(hit, second))
                .as("the killed worker's jobs ran again")
                .contains(2);

        Api first = successor.ready();
        hit = load(second);
        frozen.signal("STOP");
        assertThat(attemptsOf(hit, first))
                .as("the frozen worker's jobs ran again")
                .contains(2);
        frozen.signal("CONT");
        await().atMost(Duration.ofMinutes(1)).until(() -> frozen.log().contains("this attempt is dropped"));

        load(first);
        server.close();
        for (Api api : List.of(first, second)) {
            assertThat(api.post("/api/v1/jobs", Requests.text("valve-13"))
                            .expect(503)
                            .header("Retry-After"))
                    .isNotNull();
            api.get("/actuator/health/liveness").expect(200);
        }
        first.get(accepted.get(0)).expect(503);
        first.get("/actuator/health/readiness").expect(503);
        startDatabase();
        successor.ready();
        frozen.ready();
        while (accepted.size() < 200) {
            accepted.add(second.submit(Requests.text("valve-13")));
        }

        assertThat(accepted)
                .allSatisfy(job ->
                        assertThat(second.awaitEnd(job).get("state").asString()).isEqualTo("succeeded"));
        assertThat(database.jdbc()
                        .sql("select '/api/v1/jobs/' || job_id from ending")
                        .query(String.class)
                        .list())
                .containsExactlyInAnyOrderElementsOf(accepted);
        assertThat(count("job_result")).isEqualTo(200);
        await().atMost(Duration.ofMinutes(1)).until(() -> count("scheduled_tasks") == 0);

        String lastId = accepted.get(199).substring("/api/v1/jobs/".length());
        assertThat(frozen.log() + successor.log())
                .containsPattern("\\{.*\"message\":\"Job started.*\"jobId\":\"" + lastId);

        first.awaitState(first.submit(Requests.endless()), "running");
        frozen.close();
        successor.close();
        assertThat(count("job where state = 'queued' and attempts = 0"))
                .as("SIGTERM hands a long job back")
                .isOne();
        assertThat(count("scheduled_tasks where not picked")).isOne();
    }

    /** Submits 64 jobs, and returns the four slow ones once they hold every worker, so that a fault must hit some. */
    private List<String> load(Api api) {
        for (int i = 0; i < 60; i++) {
            accepted.add(api.submit(Requests.text("valve-13")));
        }
        ObjectNode slow = Requests.endless();
        slow.withObject("/solver").put("timeLimitSeconds", 4);
        List<String> holding = Concurrently.times(
                WORKERS,
                () -> api.post("/api/v1/jobs?priority=100", slow).expect(202).header("Location"));
        accepted.addAll(holding);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> count("job where state = 'running' and period_count > 1") > WORKERS / 2);
        return holding;
    }

    private static List<Integer> attemptsOf(List<String> jobs, Api api) {
        return jobs.stream()
                .map(job -> api.awaitEnd(job).get("attempts").asInt())
                .toList();
    }

    /** Notes every write that leaves a job ended, so that a second one cannot pass unseen. */
    private void recordEndings() {
        database.jdbc().sql("""
                create table ending (job_id uuid);
                create function note_ending() returns trigger language plpgsql as
                    'begin insert into ending values (new.id); return null; end';
                create trigger job_ended after update on job for each row
                    when (new.state not in ('queued', 'running')) execute function note_ending()""").update();
    }

    private void startDatabase() throws IOException {
        server = new EmbeddedDatabase(folder.resolve("database"), databasePort);
        database = TestDatabase.of(server);
    }

    private ServiceProcess startInstance() {
        List<String> settings = new ArrayList<>(database.settings());
        settings.addAll(List.of(
                "windlass.worker.threads=" + WORKERS / 2,
                "windlass.worker.heartbeat=1500ms",
                "windlass.worker.grace=1s",
                "logging.structured.format.console=ecs"));
        ServiceProcess process = ServiceProcess.fromJar(folder, settings);
        processes.add(process);
        return process;
    }

    private int count(String rows) {
        return database.jdbc()
                .sql("select count(*) from " + rows)
                .query(Integer.class)
                .single();
    }
}
