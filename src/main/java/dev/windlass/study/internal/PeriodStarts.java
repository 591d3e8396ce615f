package dev.windlass.study.internal;

import dev.windlass.model.DispatchCase;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When periods begin: by elapsed time, so that they keep their length when a zone's clocks change. */
public final class PeriodStarts {
    private static final double MILLIS_PER_MINUTE = 60_000;

    private PeriodStarts() {}

    /** In RFC 3339, each with the offset that holds then. Null for a case without a start. */
    public static @Nullable List<String> of(DispatchCase dispatchCase) {
        if (dispatchCase.startTime() == null) {
            return null;
        }
        ZonedDateTime first = ZonedDateTime.parse(dispatchCase.startTime());
        return IntStream.range(0, dispatchCase.periods())
                .mapToObj(
                        t -> at(first, dispatchCase.periodMinutes(), t).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME))
                .toList();
    }

    public static ZonedDateTime at(ZonedDateTime first, double periodMinutes, int period) {
        return first.plus(Duration.ofMillis(Math.round(period * periodMinutes * MILLIS_PER_MINUTE)));
    }
}
