package dev.windlass.exchange.internal.time;

import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the times that a run of rows is labelled with into seconds since 1970, through clock changes. */
final class Instants {
    static final int DAY_SECONDS = 86_400;
    private static final int LOCAL = Integer.MIN_VALUE;

    /** How files label the hours around a clock change. On any other day all three agree. */
    private enum Convention {
        /** By the clock at the period's start: hours ending 1, 2, 2, 3 in autumn. */
        CLOCK_AT_START,
        /** By the clock at its end: 01:00, 01:00, 02:00. */
        CLOCK_AT_END,
        /** By counting on from midnight: 1 to 25. */
        COUNT
    }

    private final TimeColumns times;
    private final Optional<ZoneId> zone;
    private final long[] days;
    private final int[] secondsOfDay;
    private final int[] offsets;
    private boolean dated = true;

    /** @param rows indexes of the table's, in the file's order */
    Instants(Table table, TimeColumns times, int[] rows) {
        this.times = times;
        zone = table.upload().options().timeZone();
        days = new long[rows.length];
        secondsOfDay = new int[rows.length];
        offsets = new int[rows.length];
        for (int t = 0; t < rows.length; t++) {
            Stamp stamp = times.stamp(table.row(rows[t]));
            if (stamp != null) {
                dated &= stamp.date() != null;
                days[t] = stamp.date() == null ? 0 : stamp.date().toEpochDay();
                secondsOfDay[t] = Objects.requireNonNullElse(stamp.secondOfDay(), 0);
                offsets[t] = stamp.offset() == null ? LOCAL : stamp.offset().getTotalSeconds();
            }
            if (t > 0 && times.lead() > 0 && local(t) - local(t - 1) == times.lead() - DAY_SECONDS) {
                days[t]++; // The day's last period ends at 00:00, under that day's date.
            }
        }
        table.upload().stopIfFaulty();
    }

    boolean dated() {
        return dated;
    }

    /** Whether a zone could change the reading. */
    boolean lackZone() {
        return dated && zone.isEmpty() && Arrays.stream(offsets).anyMatch(offset -> offset == LOCAL);
    }

    /** The clock on which the time at this place is shown; empty if nothing says which. */
    Optional<ZoneId> clock(int t) {
        return zone.or(
                () -> offsets[t] == LOCAL ? Optional.empty() : Optional.of(ZoneOffset.ofTotalSeconds(offsets[t])));
    }

    private long local(int t) {
        return days[t] * DAY_SECONDS + secondsOfDay[t];
    }

    /** Whether the clocks go forward on this row's day, for which a file may keep an empty row. */
    boolean onShortDay(int t) {
        return dated
                && zone.filter(known -> midnight(days[t] + 1, known) - midnight(days[t], known) < DAY_SECONDS)
                        .isPresent();
    }

    private static long midnight(long day, ZoneId zone) {
        return LocalDate.ofEpochDay(day).atStartOfDay(zone).toEpochSecond();
    }

    boolean runBackwards() {
        return dated
                && 2
                                * IntStream.range(1, days.length)
                                        .filter(t -> local(t) < local(t - 1))
                                        .count()
                        >= days.length;
    }

    /**
     * By the convention under which the times run most evenly.
     *
     * @param order places in the run, earliest first as far as is known
     */
    long[] seconds(int[] order) {
        if (!dated) {
            long[] seconds = new long[order.length];
            Arrays.setAll(
                    seconds,
                    k -> k == 0
                            ? local(order[0])
                            : seconds[k - 1] + Math.floorMod(local(order[k]) - seconds[k - 1], DAY_SECONDS));
            return seconds;
        }
        boolean countsPast24 = Arrays.stream(secondsOfDay).anyMatch(second -> second >= DAY_SECONDS);
        Stream<Convention> likeliestFirst = !times.isNumbered()
                ? Stream.of(Convention.CLOCK_AT_START, Convention.CLOCK_AT_END)
                : countsPast24
                        ? Stream.of(Convention.COUNT, Convention.CLOCK_AT_START)
                        : Stream.of(Convention.CLOCK_AT_START, Convention.COUNT, Convention.CLOCK_AT_END);
        return likeliestFirst
                .map(convention -> seconds(order, convention))
                .reduce((best, other) -> breaks(other) < breaks(best) ? other : best)
                .orElseThrow();
    }

    /** Whether the labels would run more evenly without the zone's clock changes. */
    boolean defyZone(int[] order, long[] seconds) {
        return zone.isPresent()
                && breaks(Arrays.stream(order).mapToLong(this::local).toArray()) < breaks(seconds);
    }

    private long[] seconds(int[] order, Convention convention) {
        long[] seconds = new long[order.length];
        int lead = convention == Convention.CLOCK_AT_END ? times.lead() : 0;
        for (int k = 0; k < order.length; k++) {
            int t = order[k];
            if (offsets[t] != LOCAL || zone.isEmpty()) {
                seconds[k] = local(t) - (offsets[t] == LOCAL ? 0 : offsets[t]);
            } else if (convention == Convention.COUNT) {
                seconds[k] = midnight(days[t], zone.get()) + secondsOfDay[t];
            } else {
                // When clocks go back an hour comes twice, and the second time is the later one.
                ZonedDateTime earlier = LocalDateTime.ofEpochSecond(local(t) + lead, 0, ZoneOffset.UTC)
                        .atZone(zone.get());
                boolean isSecond = k > 0 && earlier.toEpochSecond() - lead <= seconds[k - 1];
                seconds[k] = (isSecond ? earlier.withLaterOffsetAtOverlap() : earlier).toEpochSecond() - lead;
            }
        }
        return seconds;
    }

    private static long breaks(long[] seconds) {
        long step = Stamp.usualStep(seconds);
        return IntStream.range(1, seconds.length)
                .filter(k -> step == 0 || seconds[k] - seconds[k - 1] != step)
                .count();
    }
}
