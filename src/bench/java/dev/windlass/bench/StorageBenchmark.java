package dev.windlass.bench;

import static dev.windlass.bench.BenchedService.percentile;
import static dev.windlass.bench.BenchedService.time;

import dev.windlass.testing.Api;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Polling and listing with a thousand stored jobs, and with a million. */
public final class StorageBenchmark {
    /** Jobs a second apart. The 50 oldest failed, under a name of their own. */
    private static final String FILL = """
            insert into job (id, caller, name, objective, algorithm, unit_count, period_count, priority, state, attempts,
                             fence, cancel_requested, progress, outcome, created_at, started_at, finished_at)
            select (lpad(to_hex((extract(epoch from at) * 1000)::bigint), 12, '0') || '70008' || left(md5(n::text), 15))::uuid,
                   'caller ' || n % 10, case when rare then 'rare' else 'run ' || n end, 'cost', 'auto', 13, 1, 50,
                   case when rare then 'failed' else 'succeeded' end, 1, 2, false, 1,
                   case when not rare then 'optimal' end, at, at, at
            from generate_series(?, ?) n,
                 lateral (select timestamptz '2020-01-01' + n * interval '1 second' as at, n <= 50 as rare) derived""";

    private StorageBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (var service = new BenchedService()) {
            fill(service.jdbc(), 1, 1000);
            UUID old = service.jdbc()
                    .sql("select id from job order by id offset 100 limit 1")
                    .query(UUID.class)
                    .single();
            List<String> names = List.of(
                    "Poll a job", "First page", "Page near the end", "Page of a rare state", "Page of a rare name");
            List<String> paths = Stream.of("/" + old, "", "?cursor=" + old, "?state=failed", "?name=rare")
                    .map(rest -> "/api/v1/jobs" + rest)
                    .toList();
            medians(service.api(), paths, 1500);
            double[] few = medians(service.api(), paths, 300);
            fill(service.jdbc(), 1001, 1_000_000);
            medians(service.api(), paths, 100);
            double[] many = medians(service.api(), paths, 300);

            System.out.println("| Median | 1,000 jobs | 1,000,000 jobs | Ratio |\n| --- | --- | --- | --- |");
            for (int i = 0; i < paths.size(); i++) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.2f ms | %.2f ms | %.2f |%n",
                        names.get(i),
                        few[i],
                        many[i],
                        many[i] / few[i]);
            }
        }
    }

    private static void fill(JdbcClient jdbc, int first, int last) {
        jdbc.sql(FILL).params(first, last).update();
        jdbc.sql("vacuum analyze job").update();
        jdbc.sql("checkpoint").update();
    }

    private static double[] medians(Api api, List<String> paths, int count) {
        return paths.stream()
                .mapToDouble(path -> percentile(time(count, () -> api.get(path).expect(200)), 0.5))
                .toArray();
    }
}
