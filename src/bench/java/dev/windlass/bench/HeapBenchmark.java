package dev.windlass.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import dev.windlass.testing.Api;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Reply;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The largest requests that the default limits admit, under a 1 GB heap. Both workers run each at once, while other clients post it, read it back, and ask for its risk and exports. The arguments, if any, are the solves' time limit in seconds and a pattern that picks cases by name.
 */
public final class HeapBenchmark {
    private static final String JOBS = "/api/v1/jobs";
    private static final int WORKERS = 2;
    private static final int CLIENTS = 4;
    private static final List<String> DERIVED =
            List.of("/solutions/0/risk", "/front/risk", "/workbook", "/exports/schedule", "/exports/front");
    private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M");

    private HeapBenchmark() {}

    public static void main(String[] args) throws IOException {
        int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        Pattern picked = Pattern.compile(args.length > 1 ? args[1] : "");
        try (var service = new BenchedService("-Xlog:gc", "-XX:+UseG1GC", "-Dwindlass.worker.threads=" + WORKERS)) {
            System.out.println(
                    "| Case | Body | Result | Ends as | Run time | Most heap after a collection |\n| --- | --- | --- | --- | --- | --- |");
            LimitCases.all().forEach((name, request) -> {
                if (picked.matcher(name).find()) {
                    run(service, name, request.get(), seconds);
                }
            });
            byte[] zeros = ("{\"case\":{\"demandMw\":[" + "0,".repeat(Limits.DEFAULT.bodyBytes() / 2 - 20) + "0]}}")
                    .getBytes(UTF_8);
            refuse(service, "Sixteen million periods", zeros);
            refuse(service, "A body over the limit", Arrays.copyOf(zeros, Limits.DEFAULT.bodyBytes() + 1));
            if (service.log().contains("OutOfMemoryError")) {
                throw new AssertionError("The heap ran out");
            }
        }
    }

    private static void run(BenchedService service, String name, ObjectNode request, int seconds) {
        Api api = service.api();
        int logStart = service.log().length();
        request.withObject("/solver").put("timeLimitSeconds", seconds);
        byte[] body = Json.MAPPER.writeValueAsBytes(request);
        Supplier<String> submit = () -> patiently(() -> api.send("POST", JOBS, "application/json", body))
                .expect(202)
                .header("Location");
        List<String> jobs = Concurrently.times(WORKERS, submit);
        Concurrently.times(CLIENTS, () -> api.delete(submit.get()));
        Concurrently.times(
                CLIENTS,
                () -> patiently(() -> api.get(jobs.get(0) + "/request"))
                        .expect(200)
                        .status());
        List<JsonNode> ended = jobs.stream().map(api::awaitEnd).toList();
        int resultBytes = Concurrently.times(
                        CLIENTS,
                        () -> patiently(() -> api.get(jobs.get(0) + "/result")).body().length)
                .get(0);
        for (String part : DERIVED) {
            assertThat(Concurrently.times(
                            CLIENTS,
                            () -> patiently(() -> api.get(jobs.get(0) + part)).status()))
                    .as(part)
                    .doesNotContain(500);
        }
        JsonNode job = ended.get(0);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f MB | %.1f MB | %s | %s | %d MB |%n",
                name,
                body.length / 1e6,
                resultBytes / 1e6,
                ended.stream()
                        .map(each -> each.get(each.get("outcome").isNull() ? "state" : "outcome")
                                .asString())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                job.get("finishedAt").isNull()
                        ? "over 140 s"
                        : Duration.between(
                                                Instant.parse(
                                                        job.get("startedAt").asString()),
                                                Instant.parse(
                                                        job.get("finishedAt").asString()))
                                        .toSeconds()
                                + " s",
                mostHeapMb(service, logStart));
        ended.stream()
                .filter(each -> each.get("failure").isString())
                .forEach(each -> System.err.println(each.get("failure")));
        jobs.forEach(api::delete);
    }

    /** Asks again when its turn for memory did not come in time. */
    private static Reply patiently(Supplier<Reply> call) {
        return Stream.generate(call)
                .limit(20)
                .filter(reply -> reply.status() != 503)
                .findFirst()
                .orElseThrow();
    }

    private static void refuse(BenchedService service, String name, byte[] body) {
        int logStart = service.log().length();
        Set<Integer> statuses = new TreeSet<>();
        double millis = BenchedService.time(
                1,
                () -> statuses.addAll(Concurrently.times(
                        16,
                        () -> service.api()
                                .send("POST", JOBS, "application/json", body)
                                .status())))[0];
        System.out.printf(
                Locale.ROOT,
                "| %s, 16 at once | %.1f MB | | %s | %.1f s for all | %d MB |%n",
                name,
                body.length / 1e6,
                statuses,
                millis / 1e3,
                mostHeapMb(service, logStart));
    }

    /** An upper estimate of what is live, since a young collection leaves old garbage in place. */
    private static int mostHeapMb(BenchedService service, int logStart) {
        return AFTER_COLLECTION
                .matcher(service.log().substring(logStart))
                .results()
                .mapToInt(pause -> Integer.parseInt(pause.group(1)))
                .max()
                .orElse(0);
    }
}
