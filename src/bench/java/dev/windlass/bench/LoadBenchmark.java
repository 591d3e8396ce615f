package dev.windlass.bench;

import static dev.windlass.bench.BenchedService.percentile;
import static dev.windlass.bench.BenchedService.time;

import dev.windlass.testing.Api;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Requests;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Latency, throughput, polling and cancelling over HTTP. The client, the service and PostgreSQL share the machine. */
public final class LoadBenchmark {
    private static final String VALVE_13 = Requests.text("valve-13");
    private static final int CLIENTS = 8;
    private static final int WARM_UP_JOBS = 6000;
    private static final int SUSTAINED_JOBS = 3000;

    private LoadBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (var service = new BenchedService()) {
            Api api = service.api();
            jobsPerSecond(api, WARM_UP_JOBS);
            System.out.println("| Measure | Median | p99 |\n| --- | --- | --- |");
            print("`valve-13` from POST to result, one at a time", time(300, () -> solve(api)));
            System.out.printf(
                    Locale.ROOT,
                    "| `valve-13` jobs a second, %d clients, over %d jobs | %.0f | |%n",
                    CLIENTS,
                    SUSTAINED_JOBS,
                    jobsPerSecond(api, SUSTAINED_JOBS));

            List<String> busy = occupyEveryWorker(api);
            time(4000, () -> api.get(busy.get(0)));
            print(
                    "A poll while every worker is busy",
                    time(2000, () -> api.get(busy.get(0)).expect(200)));
            print(
                    "From a cancel to the stored schedule",
                    busy.stream().mapToDouble(job -> cancel(api, job)).sorted().toArray());
        }
    }

    private static void solve(Api api) {
        String job = api.post("/api/v1/jobs", VALVE_13, "Prefer", "wait=60")
                .expect(200)
                .header("Location");
        api.get(job + "/result").expect(200);
    }

    private static double jobsPerSecond(Api api, int jobs) {
        return jobs * 1e3 / time(1, () -> Concurrently.times(CLIENTS, () -> time(jobs / CLIENTS, () -> solve(api))))[0];
    }

    /** More jobs than there are workers, so that the workers stay busy as the first are cancelled. */
    private static List<String> occupyEveryWorker(Api api) {
        List<String> jobs = Stream.generate(() -> api.submit(Requests.endless()))
                .limit(Runtime.getRuntime().availableProcessors() + 18L)
                .toList();
        api.awaitState(jobs.get(0), "running");
        return jobs;
    }

    private static double cancel(Api api, String job) {
        api.poll(job, seen -> seen.get("bestValue").isNumber());
        return time(1, () -> api.post(job + "/cancel", "", "Prefer", "wait=60").expect(200))[0];
    }

    private static void print(String measure, double[] millis) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f ms | %.1f ms |%n",
                measure,
                percentile(millis, 0.5),
                percentile(millis, 0.99));
    }
}
