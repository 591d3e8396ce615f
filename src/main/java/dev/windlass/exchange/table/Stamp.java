package dev.windlass.exchange.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A time as a file gives it. Any part may be absent. */
public record Stamp(
        @Nullable LocalDate date,
        @Nullable Integer secondOfDay,
        @Nullable ZoneOffset offset) {
    static final int DAY_SECONDS = 86_400;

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
