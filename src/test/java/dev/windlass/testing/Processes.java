package dev.windlass.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;

/** For processes that a test has started. */
public final class Processes {
    private Processes() {}

    /** @param name as {@code kill} takes it, such as {@code STOP} */
    public static void signal(ProcessHandle process, String name) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static boolean isEngine(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains("EngineMain");
    }
}
