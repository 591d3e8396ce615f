package dev.windlass.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the jar into the data folder. */
final class ServerBinaries {
    /** A release with other binaries unpacks them beside the old ones. */
    private static final String FOLDER = "server-17.11.0";

    private static final String SYSTEM = System.getProperty("os.name");
    static final boolean WINDOWS = SYSTEM.startsWith("Windows");

    private static final Pattern COMPLAINT = Pattern.compile("FATAL|PANIC|error|could not|unshare:|denied|not found");

    private final Path home;
    private final boolean root;

    ServerBinaries(Path dataDir) throws IOException {
        home = home(dataDir);
        if (!Files.isDirectory(home)) {
            // Renamed only when whole, so that a crash cannot leave half a server in place.
            Path partial = dataDir.resolve(FOLDER + ".partial");
            org.springframework.util.FileSystemUtils.deleteRecursively(partial);
            unpack(partial);
            Files.move(partial, home);
        }
        root = SYSTEM.equals("Linux")
                && Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
    }

    static Path home(Path dataDir) {
        return dataDir.resolve(FOLDER);
    }

    /** PostgreSQL refuses to run as root; in a user namespace of its own, root goes by another name. */
    List<String> command(String program, String... arguments) {
        List<String> command = new ArrayList<>(root ? List.of("unshare", "--user") : List.of());
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return command;
    }

    void run(String program, String... arguments) throws IOException {
        // A pipe would be inherited by the server, and never close.
        Path output = home.resolveSibling("command.log");
        Path log = new DataFolder(requireNonNull(home.getParent())).log();
        long logged = log.toFile().length();
        Process process = new ProcessBuilder(command(program, arguments))
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            String said = lastComplaints(output, 0) + lastComplaints(log, logged);
            throw new FailureAnalyzedException(
                    "The embedded database's %s failed:%s".formatted(program, said),
                    cure(said) + " Or set SPRING_DATASOURCE_URL to use another PostgreSQL.");
        }
    }

    private String cure(String complaints) {
        if (complaints.contains("unshare:")) {
            return "PostgreSQL does not run as root, and this system forbids the way round that. Run Windlass as another user.";
        } else if (complaints.contains("could not look up effective user")) {
            return "PostgreSQL needs its user to have a name. Run Windlass as a user that /etc/passwd lists.";
        }
        return "See the logs in " + home.getParent() + ".";
    }

    /** What a log has gained from this byte on, without the chatter. */
    private static String lastComplaints(Path log, long from) throws IOException {
        if (!Files.exists(log)) {
            return "";
        }
        try (InputStream text = Files.newInputStream(log)) {
            text.skipNBytes(Math.min(from, Files.size(log)));
            return new String(text.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> COMPLAINT.matcher(line).find())
                    .limit(3)
                    .map(line -> System.lineSeparator() + line)
                    .collect(Collectors.joining());
        }
    }

    private static void unpack(Path target) throws IOException {
        try (var archive = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(packed())))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                Path file = entry.resolveIn(target);
                if (entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(archive, file);
                    file.toFile().setExecutable(file.startsWith(target.resolve("bin")));
                }
            }
        }
    }

    private static InputStream packed() throws IOException {
        String system = WINDOWS ? "Windows" : SYSTEM.startsWith("Mac") ? "Darwin" : SYSTEM;
        String architecture = System.getProperty("os.arch").replace("amd64", "x86_64");
        try {
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, architecture);
        } catch (IllegalStateException missing) {
            throw new FailureAnalyzedException(
                    "This jar holds no PostgreSQL for %s on %s.".formatted(system, architecture),
                    "Build the jar on this platform, or set SPRING_DATASOURCE_URL to use another PostgreSQL.");
        }
    }
}
