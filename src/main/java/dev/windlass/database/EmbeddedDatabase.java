package dev.windlass.database;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.util.FileSystemUtils;

/**
 * A durable, password-protected PostgreSQL on 127.0.0.1, kept in one folder. It drives the server's own programs,
 * because the launcher that comes with the binaries is made for tests: it starts without a password or fsync.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String USER = "windlass";

    private final DataFolder folder;
    private final Path cluster;
    private final FileChannel lock;
    private final ServerBinaries binaries;
    private final int port;
    private final String password;
    private @Nullable Process watchdog;
    private @Nullable String lastFailure;
    private boolean closed;

    /** @param port 0 for any free port */
    public EmbeddedDatabase(Path dataDir, int port) throws IOException {
        folder = new DataFolder(dataDir);
        cluster = folder.cluster();
        lock = folder.lock();
        try {
            folder.requireOurs();
            binaries = new ServerBinaries(folder.path());
            if (!Files.isDirectory(cluster)) {
                initialise();
            }
            password = Files.readString(folder.password()).strip();
            stopOrphan();
            this.port = freePort(port);
            start();
            watchdog = startWatchdog();
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw folder.explain(failure);
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return USER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            stopOrphan();
            if (watchdog != null) {
                watchdog.toHandle().destroyForcibly();
                watchdog.onExit().join();
            }
        }
    }

    private void initialise() throws IOException {
        Path passwordFile = folder.password();
        Files.deleteIfExists(passwordFile);
        if (!ServerBinaries.WINDOWS) {
            Files.createFile(
                    passwordFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.writeString(
                passwordFile, HexFormat.of().formatHex(secret), StandardOpenOption.CREATE, StandardOpenOption.SYNC);

        Path partial = folder.path().resolve("postgres.partial");
        FileSystemUtils.deleteRecursively(partial);
        binaries.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        Files.writeString(
                partial.resolve("postgresql.conf"),
                "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n",
                StandardOpenOption.APPEND,
                StandardOpenOption.SYNC);
        Files.move(partial, cluster);
    }

    private void start() throws IOException {
        binaries.run(
                "pg_ctl",
                "start",
                "--wait",
                "--timeout=600",
                "--pgdata=" + cluster,
                "--log=" + folder.log(),
                "--options=-p " + port);
        LOG.info("Embedded PostgreSQL is on 127.0.0.1:{}, with its data in {}", port, folder.path());
    }

    /** Starts the server again if something else has ended it. */
    @Scheduled(initialDelay = 2000, fixedDelay = 2000)
    synchronized void revive() {
        try {
            if (!closed && !serverRuns()) {
                if (lastFailure == null) {
                    LOG.warn("Embedded PostgreSQL has stopped; starting it again");
                }
                stopOrphan();
                start();
                lastFailure = null;
            }
        } catch (IOException | FailureAnalyzedException failure) {
            String cause = folder.explain(failure).getMessage();
            if (!Objects.equals(cause, lastFailure)) {
                LOG.error("{} Windlass keeps trying to start its database.", cause);
            }
            lastFailure = cause;
        }
    }

    /** With the folder's lock held, a running server can belong to no other instance. */
    private void stopOrphan() throws IOException {
        if (serverRuns()) {
            binaries.run("pg_ctl", stopArguments());
        }
        // After a crash or a reboot the recorded process id may be a stranger's, which PostgreSQL takes for a rival.
        Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    }

    private String[] stopArguments() {
        return new String[] {"stop", "--wait", "--mode=fast", "--pgdata=" + cluster};
    }

    private boolean serverRuns() throws IOException {
        try {
            String pid = Files.readString(cluster.resolve("postmaster.pid"))
                    .lines()
                    .findFirst()
                    .orElse("");
            return ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .filter(command -> command.startsWith(realFolder()))
                    .isPresent();
        } catch (NoSuchFileException | NumberFormatException none) {
            return false;
        }
    }

    private String realFolder() {
        try {
            return folder.path().toRealPath() + File.separator;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Its input closes when this process dies, even by {@code kill -9}, and it then stops the server. */
    private @Nullable Process startWatchdog() throws IOException {
        if (ServerBinaries.WINDOWS) {
            return null;
        }
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "trap '' INT HUP TERM; read _; exec \"$@\"", "windlass-watchdog"));
        command.addAll(binaries.command("pg_ctl", stopArguments()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static int freePort(int wanted) throws IOException {
        try (var socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (BindException | IllegalArgumentException taken) {
            throw new FailureAnalyzedException(
                    "WINDLASS_DATABASE_PORT is %d, where the embedded database cannot listen: %s."
                            .formatted(wanted, taken.getMessage()),
                    "Choose a port that is free, or unset it to take any. To use a PostgreSQL that already listens there,"
                            + " set SPRING_DATASOURCE_URL.");
        }
    }
}
