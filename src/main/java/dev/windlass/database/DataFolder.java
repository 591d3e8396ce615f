package dev.windlass.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** The embedded database's folder: what is where in it, and what can be wrong with it. */
final class DataFolder {
    private static final String ELSEWHERE = "set WINDLASS_DATA_DIR to another folder.";
    private static final String MAJOR_VERSION = "17";

    /** The programs, an empty database and the first files of its log. */
    private static final long ROOM_MB = 200;

    /** PostgreSQL stops when it cannot add a file of this size to its log. */
    private static final long LOG_SEGMENT_MB = 16;

    private final Path path;

    DataFolder(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    /** Without a UTF-8 locale, Java can neither open a name beyond ASCII nor pass it to a program. */
    static Path named(String name) {
        try {
            Path given = Path.of(name);
            Path path = given.isAbsolute() ? given : Path.of(System.getProperty("user.dir"), name);
            if (ServerBinaries.WINDOWS || Charset.defaultCharset().newEncoder().canEncode(path.toString())) {
                return path;
            }
        } catch (InvalidPathException unspellable) {
            // Explained below.
        }
        throw new FailureAnalyzedException(
                "The path of the data folder %s has characters that this process's locale (%s) lacks."
                        .formatted(name, Charset.defaultCharset()),
                "Start Windlass with LC_ALL=C.UTF-8, or set WINDLASS_DATA_DIR to an absolute path in ASCII.");
    }

    Path path() {
        return path;
    }

    Path cluster() {
        return path.resolve("postgres");
    }

    Path password() {
        return path.resolve("password");
    }

    Path log() {
        return path.resolve("postgres.log");
    }

    /** Makes the folder if need be, and takes it for this instance until the channel closes. */
    FileChannel lock() throws IOException {
        FileChannel channel;
        try {
            if (!Files.isDirectory(path)) {
                keepPrivate(Files.createDirectories(path));
            }
            channel = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException denied) {
            throw explain(new FailureAnalyzedException(
                    "The data folder %s cannot be written (%s).".formatted(path, denied),
                    "Set WINDLASS_DATA_DIR to a folder that this user may write."));
        }
        if (channel.tryLock() == null) {
            channel.close();
            throw new FailureAnalyzedException(
                    "Another Windlass instance is using the data folder " + path + ".",
                    "Stop it, or set WINDLASS_DATA_DIR to another folder. To run several instances on the same data,"
                            + " point each at one PostgreSQL with SPRING_DATASOURCE_URL.");
        }
        return channel;
    }

    /** Before anything in it is changed: another program's files must stay as they are. */
    void requireOurs() throws IOException {
        if (!Files.exists(cluster())) {
            if (Files.exists(password()) && !Files.exists(ServerBinaries.home(path))) {
                throw foreign("a file named password, but no database");
            }
            return;
        }
        if (!Files.exists(password())) {
            throw foreign("a folder named postgres, but not the file named password that Windlass keeps beside it");
        }
        Path version = cluster().resolve("PG_VERSION");
        if (Files.notExists(version) || !Files.readString(version).strip().equals(MAJOR_VERSION)) {
            throw foreign("a folder named postgres that is no database of PostgreSQL " + MAJOR_VERSION);
        }
        // A copy often comes with wider rights, and PostgreSQL refuses those.
        keepPrivate(cluster());
    }

    /** The likely cause of a failure. It is sought only afterwards, so that no guess can stop a folder that works. */
    FailureAnalyzedException explain(Exception failure) {
        try {
            Optional<FailureAnalyzedException> cause =
                    full(failure).or(this::anotherUsers).or(this::notExecutable).or(this::unquotable);
            if (cause.isPresent()) {
                return cause.get();
            }
        } catch (IOException | UncheckedIOException unknown) {
            // The failure must then speak for itself.
        }
        return failure instanceof FailureAnalyzedException explained
                ? explained
                : new FailureAnalyzedException(
                        "The embedded database cannot start in %s (%s).".formatted(path, failure),
                        "Mend that, or " + ELSEWHERE);
    }

    private FailureAnalyzedException foreign(String content) {
        return new FailureAnalyzedException(
                "The data folder %s holds %s.".formatted(path, content),
                "If it is a backup, restore all of it. If it is another program's, " + ELSEWHERE);
    }

    private Optional<FailureAnalyzedException> full(Exception failure) throws IOException {
        // A new database that does not fit is removed again, so the disk need no longer look full.
        boolean said = String.valueOf(failure.getMessage()).matches("(?s).*(No space left|quota exceeded).*");
        if (!said && !(Files.isWritable(path) && freeMb() < LOG_SEGMENT_MB)) {
            return Optional.empty();
        }
        return Optional.of(new FailureAnalyzedException(
                "The disk of the data folder %s is full: it has %d MB free.".formatted(path, freeMb()),
                "Free %d MB or more on it, but delete nothing in the folder postgres. Or move the data folder, and %s"
                        .formatted(ROOM_MB, "set WINDLASS_DATA_DIR to its new place.")));
    }

    private long freeMb() throws IOException {
        Path existing = Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
        return Files.getFileStore(existing).getUsableSpace() >> 20;
    }

    private Optional<FailureAnalyzedException> anotherUsers() {
        Optional<String> self = owner(Path.of("/proc/self")).or(() -> Optional.of(System.getProperty("user.name")));
        // Under root the server runs without root's rights, so a closed folder on the way stops it too.
        Stream<Path> closed =
                Stream.iterate(path, Objects::nonNull, Path::getParent).filter(DataFolder::isClosedToOthers);
        return Stream.concat(Stream.of(cluster(), password(), ServerBinaries.home(path)), closed)
                .filter(part -> !ServerBinaries.WINDOWS
                        && owner(part).isPresent()
                        && !owner(part).equals(self))
                .findFirst()
                .map(part -> new FailureAnalyzedException(
                        "%s belongs to the user %s, but Windlass runs as %s, and PostgreSQL needs a folder of its own user's."
                                .formatted(part, owner(part).orElseThrow(), self.orElseThrow()),
                        path.startsWith(part) && !path.equals(part)
                                ? "Run Windlass as that user, or " + ELSEWHERE
                                : "Run Windlass as that user, or hand the folder over: chown -R %s '%s'"
                                        .formatted(self.orElseThrow(), path)));
    }

    private Optional<FailureAnalyzedException> notExecutable() {
        Path program = ServerBinaries.home(path).resolve("bin/pg_ctl");
        return Files.exists(program) && !Files.isExecutable(program)
                ? Optional.of(new FailureAnalyzedException(
                        "PostgreSQL's programs cannot be run from the data folder %s. Its file system is mounted noexec, or a copy has lost their mode."
                                .formatted(path),
                        "Mount it with exec; or delete %s, which is unpacked again; or %s"
                                .formatted(ServerBinaries.home(path), ELSEWHERE)))
                : Optional.empty();
    }

    private Optional<FailureAnalyzedException> unquotable() {
        return path.toString().matches("(?s).*[\"$`\\n].*")
                ? Optional.of(new FailureAnalyzedException(
                        "PostgreSQL's programs pass the data folder's path %s through a shell, which misreads \", $ and `."
                                .formatted(path),
                        "Rename it, or " + ELSEWHERE))
                : Optional.empty();
    }

    private static Optional<String> owner(Path file) {
        try {
            return Optional.of(Files.getOwner(file)).map(UserPrincipal::getName);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private static boolean isClosedToOthers(Path folder) {
        try {
            return !PosixFilePermissions.toString(Files.getPosixFilePermissions(folder))
                    .endsWith("x");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    private static void keepPrivate(Path folder) {
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } catch (IOException | UnsupportedOperationException notOursToSet) {
            // If it matters, PostgreSQL says so.
        }
    }
}
