package dev.windlass.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.windlass.testing.Api;
import dev.windlass.testing.Processes;
import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The engine, started from the packaged jar. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals")
class EngineIT {
    @TempDir
    Path folder;

    @Test
    void aKilledEngineFailsOneJobAndTheNextSucceeds() {
        List<String> settings = new ArrayList<>(TestDatabase.create().settings());
        settings.add("windlass.engine.directory=" + folder);
        settings.add("windlass.engine.memory-mb=777");
        try (ServiceProcess service = ServiceProcess.fromJar(folder, settings)) {
            Api api = service.ready();
            assertThat(engines(service)).as("none starts before it is needed").isEmpty();

            ObjectNode request = withBattery(Requests.json("ieee30"));
            assertThat(api.awaitEnd(api.submit(request)).get("state").asString())
                    .isEqualTo("succeeded");

            // A frozen engine holds the next job in mid-solve. Killed before it has the request, it is replaced once.
            engines(service).forEach(engine -> Processes.signal(engine, "STOP"));
            String doomed = api.submit(request);
            api.awaitState(doomed, "running");
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> {
                        engines(service).forEach(ProcessHandle::destroyForcibly);
                        return service.log().contains("Job failed");
                    });
            JsonNode failed = api.awaitEnd(doomed);
            assertThat(failed.get("state").asString()).isEqualTo("failed");
            assertThat(failed.get("failure").asString()).startsWith("The engine's process was killed");

            String next = api.submit(request);
            assertThat(api.awaitEnd(next).get("state").asString()).isEqualTo("succeeded");
            assertThat(engines(service))
                    .singleElement()
                    .satisfies(engine -> assertThat(engine.info().commandLine().orElseThrow())
                            .contains("-Xmx777m", folder.toString()));
        }
    }

    private static ObjectNode withBattery(ObjectNode request) {
        ObjectNode battery =
                request.withObject("case").putArray("storage").addObject().put("id", "battery");
        battery.put("chargeMw", 50)
                .put("dischargeMw", 50)
                .put("capacityMwh", 200)
                .put("initialMwh", 100);
        return request;
    }

    private static List<ProcessHandle> engines(ServiceProcess service) {
        return service.children().filter(Processes::isEngine).toList();
    }
}
