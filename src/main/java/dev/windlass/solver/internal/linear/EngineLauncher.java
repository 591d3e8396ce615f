package dev.windlass.solver.internal.linear;

import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Unpacks HiGHS into a private directory, and starts the engine's JVM there. */
final class EngineLauncher {
    private static final String MAIN_CLASS = EngineLauncher.class.getPackageName() + ".child.EngineMain";
    private static final String LIBRARY_RESOURCE = "/dev/windlass/highs/libhighs";

    /** All that the engine inherits. The rest may hold secrets, or options meant for the service's JVM. */
    private static final Set<String> INHERITED =
            Set.of("PATH", "LD_LIBRARY_PATH", "LANG", "LC_ALL", "LC_CTYPE", "SYSTEMROOT");

    private EngineLauncher() {}

    static Process start(Path directory, long memoryMb) throws IOException {
        Path library = directory.resolve(System.mapLibraryName("highs"));
        try (InputStream packed = EngineLauncher.class.getResourceAsStream(LIBRARY_RESOURCE)) {
            if (packed == null) {
                throw new IOException("this build lacks " + LIBRARY_RESOURCE + ", which Maven unpacks");
            }
            Files.copy(packed, library);
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms8m",
                "-Xmx" + memoryMb + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-Djna.nosys=true",
                "-Djna.tmpdir=" + directory,
                "-Djava.io.tmpdir=" + directory));
        command.addAll(entryPoint());
        command.add(library.toString());
        // The library looks for its dependencies in the working directory, so that must be one nobody else can write.
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> !INHERITED.contains(name.toUpperCase(Locale.ROOT)));
        return builder.start();
    }

    private static List<String> entryPoint() throws IOException {
        URL own = locationOf(EngineLauncher.class);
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
