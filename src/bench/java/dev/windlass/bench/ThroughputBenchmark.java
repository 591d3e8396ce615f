package dev.windlass.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Small jobs a second, as a ratio to another release's jar, which is the argument. Both run at once with their default
 * settings, each on its own embedded PostgreSQL with fsync on, and take turns, so that both meet the same machine.
 */
public final class ThroughputBenchmark {
    private static final byte[] VALVE_13 = Requests.text("valve-13").getBytes(UTF_8);
    private static final int CLIENTS = 8;
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 5;
    private static final Duration ROUND = Duration.ofSeconds(4);

    private record Round(double jobsPerSecond, double serviceMillis, double databaseMillis) {}

    private ThroughputBenchmark() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1 || !Files.isRegularFile(Path.of(args[0]))) {
            throw new IllegalArgumentException("Name the jar to compare with: -Dbenchmark.args=path/to/windlass.jar");
        }
        System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
        Path folder = Files.createTempDirectory("windlass-bench");
        try (var other = ServiceProcess.fromJar(Path.of(args[0]), Files.createDirectory(folder.resolve("other")));
                var own = ServiceProcess.fromClasses(Files.createDirectory(folder.resolve("own")), List.of())) {
            compare(other, own);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void compare(ServiceProcess other, ServiceProcess own) {
        other.ready();
        own.ready();
        // By time and in turns, so that neither's compiler gets a head start.
        List<Round> others = new ArrayList<>();
        List<Round> owns = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            others.add(round(other));
            owns.add(round(own));
        }
        report(others.subList(WARM_UP_ROUNDS, others.size()), owns.subList(WARM_UP_ROUNDS, owns.size()));
    }

    private static void report(List<Round> others, List<Round> owns) {
        System.out.println("| Median of rounds | The jar | This build |\n| --- | --- | --- |");
        print("Jobs a second", others, owns, Round::jobsPerSecond);
        print("The service's CPU ms a job", others, owns, Round::serviceMillis);
        print("PostgreSQL's CPU ms a job", others, owns, Round::databaseMillis);
        double[] ratios = IntStream.range(0, ROUNDS)
                .mapToDouble(round ->
                        owns.get(round).jobsPerSecond() / others.get(round).jobsPerSecond())
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT, "%nRatio: %.2f (%.2f to %.2f)%n", ratios[ROUNDS / 2], ratios[0], ratios[ROUNDS - 1]);
    }

    private static Round round(ServiceProcess service) {
        URI routes = service.ready().uri("/api/v1/jobs");
        List<ProcessHandle> database = service.embeddedDatabase();
        List<ProcessHandle> jvm = List.of(service.handle());
        double serviceBefore = cpuMillis(jvm);
        double databaseBefore = cpuMillis(database);
        long start = System.nanoTime();
        int jobs = Concurrently.times(CLIENTS, () -> solveUntil(start + ROUND.toNanos(), routes)).stream()
                .mapToInt(Integer::intValue)
                .sum();
        double millis = (double) (System.nanoTime() - start) / 1e6;
        return new Round(
                jobs * 1e3 / millis,
                (cpuMillis(jvm) - serviceBefore) / jobs,
                (cpuMillis(database) - databaseBefore) / jobs);
    }

    private static int solveUntil(long endNanos, URI routes) {
        int jobs = 0;
        for (; System.nanoTime() - endNanos < 0; jobs++) {
            solve(routes);
        }
        return jobs;
    }

    /** The client shares the cores, so it is the JDK's leaner one. */
    private static void solve(URI jobs) {
        try {
            var post = (HttpURLConnection) jobs.toURL().openConnection(Proxy.NO_PROXY);
            post.setDoOutput(true);
            post.setRequestProperty("Content-Type", "application/json");
            post.setRequestProperty("Prefer", "wait=60");
            try (OutputStream body = post.getOutputStream()) {
                body.write(VALVE_13);
            }
            expect(post, "\"succeeded\"");
            URI result = jobs.resolve(post.getHeaderField("Location") + "/result");
            expect((HttpURLConnection) result.toURL().openConnection(Proxy.NO_PROXY), "\"unitsMw\"");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void expect(HttpURLConnection call, String part) throws IOException {
        try (InputStream body = call.getInputStream()) {
            String answer = new String(body.readAllBytes(), UTF_8);
            if (!answer.contains(part)) {
                throw new IllegalStateException(call.getURL() + " gave " + answer);
            }
        }
    }

    private static double cpuMillis(List<ProcessHandle> processes) {
        return processes.stream()
                .mapToDouble(process ->
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis())
                .sum();
    }

    private static void print(String measure, List<Round> others, List<Round> owns, ToDoubleFunction<Round> figure) {
        System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f |%n", measure, median(others, figure), median(owns, figure));
    }

    private static double median(List<Round> rounds, ToDoubleFunction<Round> figure) {
        return BenchedService.percentile(
                rounds.stream().mapToDouble(figure).sorted().toArray(), 0.5);
    }
}
