package dev.windlass.bench;

import dev.windlass.database.EmbeddedDatabase;
import dev.windlass.testing.Api;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** The service with its default settings, in a process of its own, on an empty embedded PostgreSQL with fsync on. */
final class BenchedService implements AutoCloseable {
    static {
        // The table is the only output.
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME))
                .setLevel(ch.qos.logback.classic.Level.WARN);
    }

    private final Path folder = Files.createTempDirectory("windlass-bench");
    private final EmbeddedDatabase server = new EmbeddedDatabase(folder.resolve("database"), 0);
    private final ServiceProcess process;
    private final Api api;

    BenchedService(String... jvmOptions) throws IOException {
        process = ServiceProcess.fromClasses(folder, TestDatabase.of(server).settings(), jvmOptions);
        api = process.ready().unchecked();
    }

    Api api() {
        return api;
    }

    JdbcClient jdbc() {
        return TestDatabase.of(server).jdbc();
    }

    String log() {
        return process.log();
    }

    /** Times a call again and again, one after another, and returns the milliseconds in rising order. */
    static double[] time(int count, Runnable call) {
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    call.run();
                    return (System.nanoTime() - start) / 1e6;
                })
                .limit(count)
                .sorted()
                .toArray();
    }

    static double percentile(double[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    @Override
    public void close() throws IOException {
        process.close();
        server.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
