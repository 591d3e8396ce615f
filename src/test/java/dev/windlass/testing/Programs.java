package dev.windlass.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other programs that tests run. */
public final class Programs {
    public record Ended(int status, String out, String errors) {}

    private Programs() {}

    /** Skips the test where the program is not installed, unless {@code -Dwindlass.programs=required}. */
    public static String installed(String name) {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .map(File::toString)
                .findFirst()
                .orElseGet(() -> {
                    if ("required".equals(System.getProperty("windlass.programs"))) {
                        throw new IllegalStateException(name + " is required, but is not on the PATH.");
                    }
                    return abort(name + " is not on the PATH");
                });
    }

    public static String ofTheJdk(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs it to its end, and keeps what it prints in files of this folder. */
    public static Ended run(ProcessBuilder program, Path folder) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path errors = Files.createTempFile(folder, "errors", ".txt");
            Process process = program.redirectOutput(out.toFile())
                    .redirectError(errors.toFile())
                    .start();
            try {
                int status =
                        process.onExit().orTimeout(4, TimeUnit.MINUTES).join().exitValue();
                return new Ended(
                        status,
                        new String(Files.readAllBytes(out), UTF_8),
                        new String(Files.readAllBytes(errors), UTF_8));
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
