package dev.windlass.exchange.internal.history;

import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.Figures;
import dev.windlass.model.rules.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When each row of a history is, and so which rows are neighbours. */
final class RowTimes {
    private static final long HOUR = Duration.ofHours(1).toSeconds();

    /** Weather often comes a few hours before or after its forecast. */
    private static final long NEAR = 3 * HOUR;

    private static final int MOST_NEIGHBOURS_A_SIDE = 36;
    private static final Duration SEASON = Duration.ofDays(90);

    private final long[] seconds;
    private final @Nullable List<String> planned;
    private final boolean sameStep;

    RowTimes(Table table, TimeColumns columns, int past) {
        Upload upload = table.upload();
        List<Stamp> stamps = new ArrayList<>();
        if (columns.hasStamps()) {
            table.rows().forEach(row -> Optional.ofNullable(columns.stamp(row)).ifPresent(stamps::add));
            upload.stopIfFaulty();
        }
        if (stamps.isEmpty() || stamps.stream().anyMatch(stamp -> stamp.date() == null)) {
            upload.warn("The rows have no dates, so each is judged by its own forecasts, without the hours around it.");
            seconds = new long[table.size()];
            planned = null;
            sameStep = false;
            return;
        }
        seconds = stamps.stream().mapToLong(Stamp::seconds).toArray();
        planned = stamps.stream()
                .skip(past)
                .map(stamp -> stamp.local() + Objects.toString(stamp.offset(), ""))
                .toList();
        long step = usualStep(1, past);
        sameStep = step > 0 && usualStep(Math.min(past + 1, seconds.length - 1), seconds.length) == step;
        warnOfPast(upload, past, step);
        IntStream.range(past + 1, seconds.length)
                .filter(row -> seconds[row] - seconds[row - 1] != step)
                .findFirst()
                .ifPresent(
                        row -> upload.warn(
                                columns.place(table.row(row))
                                        .say(
                                                "This period is " + minutes(seconds[row] - seconds[row - 1])
                                                        + " after the one above, but the history's are " + minutes(step)
                                                        + " apart. The forecasts have a value for each row, so check that these are the case's periods.")));
    }

    private void warnOfPast(Upload upload, int past, long step) {
        long distinct = Arrays.stream(seconds, 0, past).distinct().count();
        if (distinct < past) {
            upload.warn("The history has " + Wording.count(past - distinct, "repeated time")
                    + ". Each such row counts in the fit.");
        }
        Duration covered = Duration.ofSeconds(distinct * Math.abs(step));
        if (covered.compareTo(SEASON) < 0) {
            upload.warn("The history covers " + Wording.count(covered.toDays(), "day")
                    + ". Errors last for hours and change with the season, so the tails are uncertain with fewer than "
                    + SEASON.toDays() + ".");
        }
    }

    /** The median of the steps into these rows; 0 if there are none. */
    private long usualStep(int from, int to) {
        long[] steps = IntStream.range(Math.max(1, from), to)
                .mapToLong(row -> seconds[row] - seconds[row - 1])
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    private static String minutes(long seconds) {
        return Figures.plain(seconds / 60.0) + " minutes";
    }

    /** The row and those near it. Each stands alone unless the rows to plan have neighbours like the past's. */
    IntStream around(int row) {
        int first = row;
        int last = row;
        while (sameStep && first > 0 && near(first - 1, row)) {
            first--;
        }
        while (sameStep && last + 1 < seconds.length && near(last + 1, row)) {
            last++;
        }
        return IntStream.rangeClosed(first, last);
    }

    private boolean near(int other, int row) {
        return Math.abs(other - row) <= MOST_NEIGHBOURS_A_SIDE && Math.abs(seconds[other] - seconds[row]) <= NEAR;
    }

    /** Null where the rows have no dates. */
    @Nullable
    List<String> planned() {
        return planned;
    }
}
