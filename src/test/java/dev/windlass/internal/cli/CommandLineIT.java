package dev.windlass.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.windlass.testing.Processes;
import dev.windlass.testing.Programs;
import dev.windlass.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, in an empty folder. */
class CommandLineIT {
    @TempDir
    Path folder;

    @TempDir
    Path logs;

    @Test
    void solvesWithoutLoadingSpringOrLeavingAFile() throws IOException {
        ProcessBuilder command = windlass(
                "solve", Path.of("examples/valve-40.json").toAbsolutePath().toString());
        command.command().add(1, "-verbose:class");

        Programs.Ended ended = Programs.run(command, logs);

        assertThat(ended.status()).isZero();
        assertThat(ended.out().contains("cost 121,412.54"))
                .as("the published optimum")
                .isTrue();
        assertThat(ended.out().lines()).noneMatch(line -> line.contains("org.springframework.boot.SpringApplication "));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theEngineRunsFromTheJarAndEndsWithTheCommand() throws IOException {
        ProcessBuilder command = windlass(
                "solve",
                Path.of("examples/congested-valley.json").toAbsolutePath().toString());
        command.environment().put("WINDLASS_ENGINE_DIRECTORY", folder.toString());
        Process process = command.redirectErrorStream(true)
                .redirectOutput(logs.resolve("log").toFile())
                .start();
        Set<ProcessHandle> engines = new HashSet<>();

        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> {
                    process.children().forEach(engines::add);
                    return !process.isAlive();
                });

        assertThat(process.exitValue())
                .as(Files.readString(logs.resolve("log")))
                .isZero();
        assertThat(engines).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends a POSIX signal")
    void aSignalKeepsTheBestScheduleSoFar() throws IOException {
        Files.writeString(folder.resolve("case.json"), Requests.endless().toString());
        Path bar = logs.resolve("bar");
        Process process = windlass("solve", "case.json", "--progress", "-o", "result.json")
                .redirectError(bar.toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.readString(bar).contains("best"));

        Processes.signal(process.toHandle(), "TERM");

        assertThat(process.onExit().orTimeout(1, TimeUnit.MINUTES).join().exitValue())
                .isEqualTo(143);
        assertThat(Files.readString(folder.resolve("result.json")))
                .contains("\"stopReason\":\"cancelled\"", "\"unitsMw\"");
    }

    private ProcessBuilder windlass(String... args) {
        List<String> command = new ArrayList<>(List.of(
                Programs.ofTheJdk("java"),
                "-jar",
                Path.of("target/windlass.jar").toAbsolutePath().toString()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
