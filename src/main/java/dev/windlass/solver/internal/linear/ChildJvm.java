package dev.windlass.solver.internal.linear;

import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The engine's JVM as the system sees it: its files, command, environment, memory and end. */
final class ChildJvm {
    private static final String MAIN_CLASS = ChildJvm.class.getPackageName() + ".child.EngineMain";
    private static final String LIBRARY_RESOURCE = "/dev/windlass/highs/libhighs";

    /** All that the engine inherits. The rest may hold secrets, or options meant for the service's JVM. */
    private static final Set<String> INHERITED =
            Set.of("PATH", "LD_LIBRARY_PATH", "LANG", "LC_ALL", "LC_CTYPE", "SYSTEMROOT");

    /** Java only moves arrays here, so the JVM is tuned to start soon, stay small and leave no file. */
    private static final List<String> OPTIONS = List.of(
            "-Xms8m",
            "-Xmn4m",
            "-XX:+UseSerialGC",
            "-XX:MinHeapFreeRatio=5",
            "-XX:MaxHeapFreeRatio=10",
            "-XX:-ShrinkHeapInSteps",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+SuppressFatalErrorMessage",
            "-Djna.nosys=true");

    private static final long EXIT_WAIT_MILLIS = 500;
    private static final int LAST_WORDS_LENGTH = 600;

    /**
     * Makes the GNU C library keep freed memory for the next solve, and ask for huge pages. By default it returns large blocks
     * at once, and faulting them in again takes longer than a warm solve does.
     */
    private static final String ALLOCATOR = String.join(
            ":",
            "glibc.malloc.arena_max=1",
            "glibc.malloc.mmap_threshold=" + (32 << 20),
            "glibc.malloc.trim_threshold=" + (256 << 20),
            "glibc.malloc.hugetlb=1");

    private final Process process;
    private final Thread errorReader;
    private volatile boolean killed;
    private volatile String lastWords = "";

    private ChildJvm(Process process, Path directory) {
        this.process = process;
        errorReader = daemon(
                () -> {
                    keepLastWords();
                    remove(directory);
                },
                "engine-errors");
        errorReader.start();
        ProcessMemory.sacrificeFirst(process.pid());
    }

    /** Each child has a private directory, which it removes once it has loaded the library. */
    static ChildJvm start(EngineSettings settings) throws IOException {
        Path directory = Files.createTempDirectory(settings.directory(), "windlass-engine-")
                .toAbsolutePath();
        try {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(OPTIONS);
            command.add("-Xmx" + settings.memoryMb() + "m");
            command.add("-Djna.tmpdir=" + directory);
            command.addAll(entryPoint());
            command.add(unpackLibrary(directory).toString());
            // The library seeks its dependencies in the working directory, so nobody else may be able to write there.
            ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
            builder.environment().keySet().removeIf(name -> !INHERITED.contains(name.toUpperCase(Locale.ROOT)));
            builder.environment().put("GLIBC_TUNABLES", ALLOCATOR);
            return new ChildJvm(builder.start(), directory);
        } catch (IOException e) {
            remove(directory);
            throw e;
        }
    }

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    Wire wire() {
        return new Wire(process.getInputStream(), process.getOutputStream());
    }

    boolean isAlive() {
        return !killed && process.isAlive();
    }

    long heldMb() {
        return isAlive() ? ProcessMemory.heldMb(process.pid()) : 0;
    }

    void kill() {
        killed = true;
        // Process.destroyForcibly would also close the pipes, and wait for a thread that is writing to them.
        process.toHandle().destroyForcibly();
    }

    /** The exit status of a process whose pipes have broken. */
    int awaitExit() throws InterruptedException {
        errorReader.join(EXIT_WAIT_MILLIS);
        kill();
        return process.waitFor();
    }

    /** The end of what it printed. */
    String lastWords() {
        return lastWords;
    }

    private void keepLastWords() {
        String kept = "";
        try (InputStream errors = process.getErrorStream()) {
            byte[] chunk = new byte[LAST_WORDS_LENGTH];
            for (int count = errors.read(chunk); count >= 0; count = errors.read(chunk)) {
                kept += new String(chunk, 0, count, StandardCharsets.UTF_8).replaceAll("\\p{Cntrl}+", " ");
                kept = kept.substring(Math.max(0, kept.length() - LAST_WORDS_LENGTH));
                lastWords = kept;
            }
        } catch (IOException e) {
            // The process has ended.
        }
    }

    private static Path unpackLibrary(Path directory) throws IOException {
        Path library = directory.resolve(System.mapLibraryName("highs"));
        try (InputStream packed = ChildJvm.class.getResourceAsStream(LIBRARY_RESOURCE)) {
            if (packed == null) {
                throw new IOException("This build lacks " + LIBRARY_RESOURCE + ", which Maven adds");
            }
            Files.copy(packed, library);
        }
        return library;
    }

    private static void remove(Path directory) {
        File[] files = directory.toFile().listFiles();
        if (files != null) {
            for (File file : files) {
                file.delete();
            }
        }
        directory.toFile().delete();
    }

    private static List<String> entryPoint() throws IOException {
        URL own = locationOf(ChildJvm.class);
        if (own.getProtocol().equals("file")) {
            return List.of("-cp", pathOf(locationOf(Pointer.class)) + File.pathSeparator + pathOf(own), MAIN_CLASS);
        }
        // The classes are nested in Spring Boot's jar, which only its launchers can read.
        String jar =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString();
        return List.of(
                "-cp", jar, "-Dloader.main=" + MAIN_CLASS, "org.springframework.boot.loader.launch.PropertiesLauncher");
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static Path pathOf(URL location) throws IOException {
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
