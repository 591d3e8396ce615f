package dev.windlass.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.windlass.Windlass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The service as a process of its own on 127.0.0.1, with a 1 GB heap. Each setting is {@code name=value}. */
public final class ServiceProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final int port = freePort();
    private final Path log;
    private final Process process;

    private ServiceProcess(Path folder, List<String> program, List<String> settings) {
        List<String> command = new ArrayList<>(List.of(Programs.ofTheJdk("java"), "-Xmx1g"));
        command.addAll(program);
        command.add("--server.port=" + port);
        settings.forEach(setting -> command.add("--" + setting));
        log = folder.resolve("service-" + port + ".log");
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** The packaged jar, run in this folder. It skips the optimising compiler, and so starts sooner. */
    public static ServiceProcess fromJar(Path folder, List<String> settings) {
        return new ServiceProcess(
                folder,
                List.of(
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Path.of("target", "windlass.jar").toAbsolutePath().toString()),
                settings);
    }

    /** Any jar as an operator would start it, run in this folder. */
    public static ServiceProcess fromJar(Path jar, Path folder) {
        return new ServiceProcess(folder, List.of("-jar", jar.toAbsolutePath().toString()), List.of());
    }

    /** This JVM's classes, run in this folder. */
    public static ServiceProcess fromClasses(Path folder, List<String> settings, String... jvmOptions) {
        return new ServiceProcess(
                folder,
                Stream.concat(
                                Stream.of(jvmOptions),
                                Stream.of(
                                        "-classpath", System.getProperty("java.class.path"), Windlass.class.getName()))
                        .toList(),
                settings);
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Waits until the service is ready, and returns a client of it. */
    public Api ready() {
        Api api = new Api(port);
        await().atMost(PATIENCE)
                .failFast(() -> assertThat(process.isAlive())
                        .as(() -> "The service ended:\n" + log())
                        .isTrue())
                .ignoreException(UncheckedIOException.class)
                .until(() -> api.get("/actuator/health/readiness").status() == 200);
        return api;
    }

    /** @param name as {@code kill} takes it, such as {@code STOP} */
    public void signal(String name) {
        Processes.signal(process.toHandle(), name);
    }

    public Stream<ProcessHandle> children() {
        return process.children();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** The processes of the database in its default folder. */
    public List<ProcessHandle> embeddedDatabase() {
        try {
            Path record = log.resolveSibling("windlass-data/postgres/postmaster.pid");
            ProcessHandle server = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(record).get(0)))
                    .orElseThrow();
            return Stream.concat(Stream.of(server), server.children()).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    /** As SIGTERM. */
    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
