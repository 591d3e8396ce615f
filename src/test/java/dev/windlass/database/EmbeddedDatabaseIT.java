package dev.windlass.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The packaged jar with no datasource set, in a folder of its own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals")
class EmbeddedDatabaseIT {
    @Test
    void isDurableLockedAndSurvivesKill9(@TempDir Path temporary) throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("a folder with spaces"));
        Path data = folder.resolve("windlass-data");
        int port = ServiceProcess.freePort();
        List<String> settings =
                List.of("windlass.database-port=" + port, "windlass.worker.heartbeat=1s", "windlass.worker.grace=0s");
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
        String solved;
        String result;
        String interrupted;

        try (ServiceProcess first = ServiceProcess.fromJar(folder, settings)) {
            Api api = first.ready();
            JdbcClient jdbc = new TestDatabase(url, "windlass", Files.readString(data.resolve("password"))).jdbc();
            assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses")
                            .map(name ->
                                    jdbc.sql("show " + name).query(String.class).single()))
                    .containsExactly("on", "on", "127.0.0.1");
            assertThatThrownBy(() -> DriverManager.getConnection(url, "windlass", "wrong"))
                    .hasMessageContaining("password authentication failed");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("password"))))
                    .isEqualTo("rw-------");

            try (ServiceProcess rival = ServiceProcess.fromJar(folder, List.of())) {
                assertThat(rival.awaitExit()).isNotZero();
                assertThat(rival.log())
                        .contains("Another Windlass instance is using the data folder", "WINDLASS_DATA_DIR")
                        .doesNotContain("\tat ");
            }

            solved = api.solve(Requests.text("valve-13"));
            result = api.get(solved + "/result").text();
            ProcessHandle postgres = server(data).orElseThrow();
            postgres.destroyForcibly();
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> server(data)
                            .filter(revived -> !revived.equals(postgres))
                            .isPresent());
            first.ready();

            interrupted = api.submit(Requests.endless());
            api.awaitState(interrupted, "running");
            first.kill();
        }
        await("no orphan server")
                .atMost(Duration.ofMinutes(1))
                .until(() -> Files.notExists(data.resolve("postgres/postmaster.pid")));

        try (ServiceProcess second = ServiceProcess.fromJar(folder, settings)) {
            Api api = second.ready();
            assertThat(api.get(solved + "/result").text()).isEqualTo(result);
            api.poll(interrupted, job -> job.get("attempts").asInt() == 2);
        }
        assertThat(server(data)).isEmpty();
    }

    private static Optional<ProcessHandle> server(Path data) throws IOException {
        try {
            return Files.readAllLines(data.resolve("postgres/postmaster.pid")).stream()
                    .findFirst()
                    .map(Long::parseLong)
                    .flatMap(ProcessHandle::of);
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
    }
}
