package dev.windlass.exchange.cases;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The start and the period's length that a table's times give.
 *
 * @param startTime null without a date and an offset or zone
 * @param periodMinutes null without two times
 */
record Timeline(@Nullable String startTime, @Nullable Double periodMinutes) {
    private static final int DAY_SECONDS = 86_400;

    static Timeline of(Table table, TimeColumns times) {
        Upload upload = table.upload();
        if (!times.hasStamps()) {
            times.counter().ifPresent(column -> checkCount(table, column));
            return new Timeline(null, null);
        }
        List<Stamp> stamps = new ArrayList<>();
        table.rows().forEach(row -> Optional.ofNullable(times.stamp(row)).ifPresent(stamps::add));
        upload.stopIfFaulty();
        Stamp first = stamps.get(0);
        Optional<ZoneId> zone = upload.options().timeZone();
        Optional<Integer> counter = times.counter();
        if (counter.isPresent() && stamps.size() > 1 && first.secondOfDay() == null && first.equals(stamps.get(1))) {
            checkCount(table, counter.get());
            upload.warn(
                    "The periods are numbered, not timed, so the case has no startTime or periodMinutes from this table.");
            return new Timeline(null, null);
        }
        long[] seconds = new long[stamps.size()];
        for (int t = 0; t < seconds.length; t++) {
            seconds[t] = seconds(stamps.get(t), zone, t == 0 ? Long.MIN_VALUE : seconds[t - 1]);
            if (t > 0 && (seconds[t] <= seconds[t - 1] || seconds[t] - seconds[t - 1] != seconds[1] - seconds[0])) {
                throw uneven(
                        times.place(table.row(t)),
                        seconds[t] - seconds[t - 1],
                        seconds[1] - seconds[0],
                        zone.isEmpty() && first.offset() == null && first.date() != null);
            }
        }
        if (counter.isPresent()
                && TimeColumns.whole(table.row(0).text(counter.get())) == 1
                && first.secondOfDay() != null) {
            upload.warn("The first period, numbered 1, was taken to start at "
                    + first.local().toLocalTime() + ".");
        }
        Optional<ZoneId> shown =
                zone.or(() -> Optional.ofNullable(first.offset())).filter(known -> first.date() != null);
        if (shown.isEmpty() && first.date() != null) {
            upload.warn("The times have no offset, so the case has no startTime. Set the option timeZone to get one.");
        }
        return new Timeline(
                shown.map(known ->
                                Instant.ofEpochSecond(seconds[0]).atZone(known).toString())
                        .orElse(null),
                seconds.length < 2 ? null : (seconds[1] - seconds[0]) / 60.0);
    }

    private static long seconds(Stamp stamp, Optional<ZoneId> zone, long previous) {
        if (stamp.date() == null) {
            return previous == Long.MIN_VALUE
                    ? stamp.seconds()
                    : previous + Math.floorMod(stamp.seconds() - previous, DAY_SECONDS);
        } else if (stamp.offset() != null || zone.isEmpty()) {
            return stamp.seconds();
        }
        // When clocks go back an hour comes twice, and the second time is the later one.
        ZonedDateTime earlier = stamp.local().atZone(zone.get());
        return (earlier.toEpochSecond() > previous ? earlier : earlier.withLaterOffsetAtOverlap()).toEpochSecond();
    }

    private static RefusedFileException uneven(Place place, long step, long firstStep, boolean local) {
        String finding = step <= 0
                ? "This time is not after the one above."
                : "This time is " + plain(step / 60.0) + " minutes after the one above, but the first period lasts "
                        + plain(firstStep / 60.0) + ".";
        FileFault fault = FileFault.at(place, finding + " Give one row for each period, in order and without gaps.");
        return (local && Math.abs(step - firstStep) == 3600
                        ? FileFault.at(
                                        place,
                                        finding
                                                + " If the clocks change here, name the zone with the option timeZone; if not, mend the rows.")
                                .settledBy(Option.TIME_ZONE)
                        : fault)
                .refusal();
    }

    /** A count goes up by one, and may start again each day. */
    private static void checkCount(Table table, int column) {
        int previous = TimeColumns.whole(table.row(0).text(column));
        for (int t = 1; t < table.size(); t++) {
            Row row = table.row(t);
            int count = TimeColumns.whole(row.text(column));
            if (count != previous + 1 && !(previous >= 23 && (count == 0 || count == 1))) {
                String cause = quoted(row.text(column)) + " does not follow " + previous
                        + ". Give one row for each period, in order and without gaps, or ignore this column with the option column.";
                throw FileFault.at(table.place(row, column), cause)
                        .settledBy(Option.COLUMN, table.choices(column, List.of()))
                        .refusal();
            }
            previous = count;
        }
    }
}
