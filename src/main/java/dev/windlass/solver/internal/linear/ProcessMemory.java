package dev.windlass.solver.internal.linear;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** What the system knows of another process's memory. A JVM's own limits do not cover what native code takes. */
final class ProcessMemory {
    private static final Path PROC = Path.of("/proc");
    private static final boolean HAS_PROC = Files.exists(PROC.resolve("self/status"));

    /** Without /proc, each look starts a program. */
    static final Duration LOOK_INTERVAL = Duration.ofMillis(HAS_PROC ? 40 : 500);

    private ProcessMemory() {}

    /** Resident or swapped out. It is 0 for a process that has ended, and on Windows, which has neither way to tell. */
    static long heldMb(long pid) {
        try {
            return (HAS_PROC ? kilobytesFromProc(pid) : kilobytesFromPs(pid)) >> 10;
        } catch (IOException | NumberFormatException unknown) {
            return 0;
        }
    }

    /** Asks Linux to kill this process before any other, should memory run out between two looks. */
    static void sacrificeFirst(long pid) {
        try {
            Files.writeString(PROC.resolve(pid + "/oom_score_adj"), "1000");
        } catch (IOException unsupported) {
            // The cap still holds.
        }
    }

    private static long kilobytesFromProc(long pid) throws IOException {
        return Files.readAllLines(PROC.resolve(pid + "/status"), StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("VmRSS:") || line.startsWith("VmSwap:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    private static long kilobytesFromPs(long pid) throws IOException {
        Process ps = new ProcessBuilder("/bin/ps", "-o", "rss=", "-p", Long.toString(pid)).start();
        try (InputStream output = ps.getInputStream()) {
            return Long.parseLong(new String(output.readAllBytes(), StandardCharsets.US_ASCII).strip());
        }
    }
}
