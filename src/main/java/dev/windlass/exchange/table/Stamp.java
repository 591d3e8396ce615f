package dev.windlass.exchange.table;

import dev.windlass.exchange.internal.time.StampParser;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A time as a file gives it. Any part may be absent. */
public record Stamp(
        @Nullable LocalDate date,
        @Nullable Integer secondOfDay,
        @Nullable ZoneOffset offset) {

    /** The commonest step up from one to the next, and of equals the shortest; 0 if there is none. */
    public static long usualStep(long[] seconds) {
        Map<Long, Integer> counts = new TreeMap<>();
        for (int t = 1; t < seconds.length; t++) {
            if (seconds[t] > seconds[t - 1]) {
                counts.merge(seconds[t] - seconds[t - 1], 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0L);
    }

    /** Reads one time on its own, with the day before the month where that is open. */
    public static Optional<Stamp> parse(String text) {
        return Optional.ofNullable(new StampParser(true, false).parse(text))
                .or(() -> Optional.ofNullable(new StampParser(false, false).parse(text)));
    }

    /** On 1 January 1970 if there is no date. */
    public LocalDateTime local() {
        return (date == null ? LocalDate.EPOCH : date)
                .atStartOfDay()
                .plusSeconds(secondOfDay == null ? 0 : secondOfDay);
    }

    /** Since 1970, as if in UTC when there is no offset. */
    public long seconds() {
        return local().toEpochSecond(offset == null ? ZoneOffset.UTC : offset);
    }
}
