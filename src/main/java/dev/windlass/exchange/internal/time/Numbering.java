package dev.windlass.exchange.internal.time;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.internal.time.TimeFinder.Found;
import dev.windlass.exchange.internal.time.TimeHeading.Edge;
import dev.windlass.exchange.internal.time.TimeHeading.Part;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time of day that columns of numbers give: hours, minutes, and periods counted within each hour or day. */
public final class Numbering {
    public static final int HOUR_SECONDS = 3_600;

    private final Table table;
    private final Map<Part, Found> columns;
    private final int firstHour;
    private int firstPeriod;
    /** 0 if no numbers divide the hour or the day. */
    private int periodSeconds;

    public Numbering(Table table, Map<Part, Found> columns) {
        this.table = table;
        this.columns = columns;
        firstHour = columns.containsKey(Part.HOUR) && hoursEnd(found(Part.HOUR)) ? 1 : 0;
        if (columns.containsKey(Part.COUNT)
                && Stream.of(Part.TIME, Part.MINUTE).noneMatch(columns::containsKey)
                && Stream.of(Part.HOUR, Part.DATE, Part.DAY).anyMatch(columns::containsKey)) {
            findPeriods(found(Part.COUNT).column());
        }
    }

    private Found found(Part part) {
        return Objects.requireNonNull(columns.get(part));
    }

    private String text(Row row, Part part) {
        return columns.containsKey(part) ? row.text(found(part).column()) : "";
    }

    /** -1 if the row has no such number. */
    public int whole(Row row, Part part) {
        return TimeColumns.hourNumber(text(row, part));
    }

    /** Unless the heading says otherwise, hours that run from 1 to 24 name the end of each hour, as a market's always do. */
    private boolean hoursEnd(Found hour) {
        boolean ofMarket =
                table.heading(hour.column()).key().matches("(delivery|opr|operating|trad(e|ing))(hour|hr)|hournumber");
        return hour.ends()
                || text(table.row(0), Part.HOUR).matches("(?i)he.*")
                || (hour.heading().edge() != Edge.START
                        && table.rows().noneMatch(row -> whole(row, Part.HOUR) == 0)
                        && (ofMarket || table.rows().anyMatch(row -> whole(row, Part.HOUR) == 24)));
    }

    /** Such periods divide their hour or day evenly, though the day of a clock change has a few more or fewer. */
    private void findPeriods(int column) {
        boolean inHour = columns.containsKey(Part.HOUR);
        long spans = table.rows()
                .map(row -> Stream.of(Part.DATE, Part.YEAR, Part.MONTH, Part.DAY, Part.HOUR)
                        .map(part -> text(row, part))
                        .collect(Collectors.joining(" ")))
                .distinct()
                .count();
        if (spans == table.size() || (inHour && !table.heading(column).key().matches(".*(interval|period).*"))) {
            return;
        }
        var counts = table.rows()
                .mapToInt(row -> whole(row, Part.COUNT))
                .filter(count -> count >= 0)
                .summaryStatistics();
        firstPeriod = Math.min(1, counts.getMin());
        int most = counts.getMax() - firstPeriod + 1;
        // One date's 24 periods may as well be the first half of 48.
        int usual = (inHour ? IntStream.of(2, 4, 6, 12) : IntStream.of(24, 48, 96, 144, 288))
                .filter(count -> Math.abs(most - count) <= count / 24 && (spans > 1 || count != 24))
                .map(count -> (inHour ? HOUR_SECONDS : Instants.DAY_SECONDS) / count)
                .findFirst()
                .orElse(0);
        periodSeconds = table.upload().options().periodSeconds().orElse(usual);
        if (periodSeconds > 0) {
            table.explain(column, "These number periods of " + plain(periodSeconds / 60.0) + " minutes.");
        }
    }

    public boolean hoursEnd() {
        return firstHour == 1;
    }

    public boolean countsPeriods() {
        return periodSeconds > 0;
    }

    /** Whether the numbers tell more than the order of the rows. */
    public boolean givesLength() {
        return countsPeriods()
                || columns.containsKey(Part.MINUTE)
                || table.rows().limit(3).anyMatch(row -> hours(row) % 1 > 0);
    }

    /** From 0 to 23. */
    public Optional<Integer> hour(Row row) {
        return Optional.of(whole(row, Part.HOUR))
                .filter(hour -> hour >= 0)
                .map(hour -> Math.floorMod(hour - firstHour, 24));
    }

    /** Of the period's start, since midnight. Null after a fault. */
    public @Nullable Integer second(Row row) {
        for (Part part : List.of(Part.HOUR, Part.MINUTE, Part.COUNT)) {
            boolean needed = columns.containsKey(part) && (part != Part.COUNT || countsPeriods());
            if (needed && (part == Part.HOUR ? Double.isNaN(hours(row)) : whole(row, part) < 0)) {
                table.upload()
                        .fault(
                                table.place(row, found(part).column()),
                                "The "
                                        + (part == Part.COUNT
                                                ? "period"
                                                : part.name().toLowerCase(Locale.ROOT)) + " must be a whole number.");
                return null;
            }
        }
        double hours = columns.containsKey(Part.HOUR) ? hours(row) - firstHour : 0;
        return (int) Math.round(HOUR_SECONDS * hours)
                + 60 * Math.max(0, whole(row, Part.MINUTE))
                + periodSeconds * (whole(row, Part.COUNT) - firstPeriod);
    }

    private double hours(Row row) {
        int whole = whole(row, Part.HOUR);
        String text = text(row, Part.HOUR).replace(',', '.');
        return whole >= 0 ? whole : text.matches("\\d{1,4}\\.\\d+") ? Double.parseDouble(text) : Double.NaN;
    }
}
