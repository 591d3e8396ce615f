package dev.windlass.api.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.Json;
import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RunningJobTest {
    private final Api api = TestService.api();
    private final List<String> endless = new ArrayList<>();

    @AfterEach
    void freeTheWorkers() {
        endless.forEach(api::delete);
    }

    @Test
    void showsItsBestValueAndKeepsThatScheduleWhenCancelled() {
        String job = startEndless();
        JsonNode running = api.poll(
                job,
                seen -> seen.get("bestValue").isNumber() && seen.get("bound").isNumber());
        api.get(job + "/result").expect(409);

        JsonNode cancelled =
                api.post(job + "/cancel", "", "Prefer", "wait=100").expect(200).json();

        assertThat(running.get("state").asString()).isEqualTo("running");
        assertThat(running.get("bound").asDouble())
                .isLessThan(running.get("bestValue").asDouble());
        assertThat(cancelled.get("state").asString()).isEqualTo("cancelled");
        JsonNode result = api.get(job + "/result").expect(200).json();
        assertThat(result.get("stopReason").asString()).isEqualTo("cancelled");
        assertThat(result.at("/solutions/0/cost").asDouble())
                .isLessThanOrEqualTo(running.get("bestValue").asDouble() * (1 + 1e-9));
        assertThat(api.post(job + "/cancel", "").expect(200).json()).isEqualTo(cancelled);
    }

    @Test
    void theTimeLimitEndsItAsASuccess() {
        ObjectNode request = Requests.endless();
        request.withObject("/solver").put("timeLimitSeconds", 0.3);

        assertThat(api.get(api.solve(request) + "/result")
                        .json()
                        .get("stopReason")
                        .asString())
                .isEqualTo("time-limit");
    }

    @Test
    void aWaitThatRunsOutGives202() {
        endless.add(api.post("/api/v1/jobs", Requests.endless(), "Prefer", "wait=1")
                .expect(202)
                .header("Location"));
    }

    @Test
    void moreClientsCanWaitThanThereAreThreadsOrConnections() throws IOException {
        String job = startEndless();
        List<Socket> waiting = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            var socket =
                    new Socket(InetAddress.getLoopbackAddress(), api.uri("").getPort());
            socket.getOutputStream()
                    .write(("GET " + job + " HTTP/1.0\r\nHost: 127.0.0.1\r\nPrefer: wait=200\r\n\r\n").getBytes(UTF_8));
            waiting.add(socket);
        }

        api.post(job + "/cancel", "");

        for (Socket socket : waiting) {
            try (socket) {
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .contains("\"state\":\"cancelled\"");
            }
        }
    }

    @Test
    void streamsItsProgressUntilItEnds() {
        String job = startEndless();
        List<JsonNode> events = new ArrayList<>();

        try (Stream<String> lines = api.lines(job + "/events")) {
            lines.filter(line -> line.startsWith("data:"))
                    .map(line -> Json.MAPPER.readTree(line.substring(5)))
                    .forEach(event -> {
                        events.add(event);
                        if (event.get("bestValue").isNumber()) {
                            api.post(job + "/cancel", "");
                        }
                    });
        }

        assertThat(events.get(0).get("state").asString()).isEqualTo("running");
        assertThat(events.get(events.size() - 1)).isEqualTo(api.get(job).json());
        assertThat(api.get(job + "/events").expect(200).text()).startsWith("id:end\ndata:");
        api.get(job + "/events", "Last-Event-ID", "end").expect(204);
    }

    @Test
    void anUrgentJobPassesEarlierOnesAndDeletingARunningJobFreesItsWorker() {
        for (int i = 0; i < TestService.WORKERS; i++) {
            startEndless();
        }
        List<String> queued = Stream.of(10, 50, 50, 90)
                .map(priority -> api.post("/api/v1/jobs?priority=" + priority, Requests.text("valve-13"))
                        .header("Location"))
                .toList();

        api.delete(endless.get(0)).expect(204);

        assertThat(Stream.of(3, 1, 2, 0)
                        .map(i -> Instant.parse(
                                api.awaitEnd(queued.get(i)).get("startedAt").asString()))
                        .toList())
                .isSorted();
    }

    private String startEndless() {
        String job = api.submit(Requests.endless());
        endless.add(job);
        api.awaitState(job, "running");
        return job;
    }
}
