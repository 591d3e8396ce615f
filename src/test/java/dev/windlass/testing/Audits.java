package dev.windlass.testing;

import dev.windlass.model.Figures;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.check.Review;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import dev.windlass.study.audit.Audit;
import dev.windlass.study.audit.AuditReport;
import dev.windlass.study.audit.AuditRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Holds hand-written schedules against hand-written cases. The JSON has single quotes for double ones. */
public final class Audits {
    private Audits() {}

    /** @param request a job's request */
    public static AuditRequest read(String request, String... periods) {
        String json =
                request.strip().replaceFirst("\\{", "{'schedule': {'periods': [" + String.join(", ", periods) + "]}, ");
        return AuditRequest.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), Limits.DEFAULT);
    }

    public static AuditReport run(String request, String... periods) {
        return Audit.run(read(request, periods), () -> false);
    }

    /** The periods must leave nothing out. */
    public static Review review(String request, String... periods) {
        Request read = Studies.request(request);
        Schedule schedule = new Schedule(Stream.of(periods)
                .map(period -> Json.MAPPER.readValue(
                        period.replaceFirst("\\{", "{'renewableMw': 0, ").replace('\'', '"'), Schedule.Period.class))
                .toList());
        return Review.of(read.dispatchCase(), OperatingRules.of(read.study(), Series.of(0)), schedule);
    }

    /** Each as its kind, its period from 0 and its amount: "ramp-up 1 5". */
    public static List<String> brief(List<Violation> violations) {
        return violations.stream()
                .map(found -> found.kind().wireName() + " " + found.periodIndex() + " " + Figures.plain(found.amount()))
                .toList();
    }
}
