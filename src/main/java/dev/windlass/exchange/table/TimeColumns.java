package dev.windlass.exchange.table;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;
import static java.util.Objects.requireNonNull;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.time.DateOrder;
import dev.windlass.exchange.internal.time.Numbering;
import dev.windlass.exchange.internal.time.StampParser;
import dev.windlass.exchange.internal.time.TimeFinder;
import dev.windlass.exchange.internal.time.TimeFinder.Form;
import dev.windlass.exchange.internal.time.TimeFinder.Found;
import dev.windlass.exchange.internal.time.TimeHeading;
import dev.windlass.exchange.internal.time.TimeHeading.Edge;
import dev.windlass.exchange.internal.time.TimeHeading.Part;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that say when: a timestamp, a date with a time, an hour or a period's number, or year, month,
 * day and hour; or a plain count. Whichever end of a period the file names, a row's time is its period's start.
 */
public final class TimeColumns {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,4}([.,]0*)?");
    /** HE01, and the marks on the hour that comes twice: 2*, 02X, 2B. */
    private static final Pattern HOUR_LABEL = Pattern.compile("(?i)(?:(?:he|h|hr|hour) ?)?(\\d{1,2}) ?(?:[xab*]|dst)?");

    private static final Pattern END_OF_DAY = Pattern.compile("(^|[ T])24:?00(:00)?$");

    private final Table table;
    private final Map<Part, Found> columns;
    private final StampParser parser;
    private final Numbering numbering;
    private final @Nullable ZoneOffset headedOffset;
    private final boolean timesEnd;
    private final int lead;
    private final boolean hasStamps;

    public TimeColumns(Table table) {
        this.table = table;
        TimeFinder finder = new TimeFinder(table);
        columns = finder.chosen();
        parser = new StampParser(
                DateOrder.dayFirst(
                        table,
                        Stream.of(Part.DATE, Part.TIME)
                                .filter(columns::containsKey)
                                .map(part -> found(part).column())
                                .toList()),
                table.sheet().datesFrom1904());
        headedOffset = Stream.of(Part.TIME, Part.HOUR, Part.DATE)
                .filter(part -> columns.containsKey(part) && (part == Part.TIME || !has(Part.TIME, Form.STAMP)))
                .map(part -> found(part).heading().offset())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        numbering = new Numbering(table, columns);
        hasStamps = Stream.of(Part.TIME, Part.DATE, Part.DAY).anyMatch(columns::containsKey) || numbering.givesLength();
        timesEnd = columns.containsKey(Part.TIME) && stampsEnd();
        lead = timesEnd ? leadOfEnds() : isNumbered() && numbering.hoursEnd() ? Numbering.HOUR_SECONDS : 0;
        report(finder.all());
    }

    public static boolean isHeading(String text) {
        return TimeFinder.heading(Heading.of(text)).part() != null;
    }

    private Found found(Part part) {
        return requireNonNull(columns.get(part));
    }

    private boolean has(Part part, Form form) {
        return columns.containsKey(part) && found(part).form() == form;
    }

    private String text(Row row, Part part) {
        return columns.containsKey(part) ? row.text(found(part).column()) : "";
    }

    /** By the heading, by an hour ending beside it, or by a day that runs to 24:00. An interval's text gives its start. */
    private boolean stampsEnd() {
        Found time = found(Part.TIME);
        Optional<Row> top =
                table.rows().filter(row -> read(row, Part.TIME) != null).findFirst();
        if (top.isEmpty() || StampParser.isInterval(text(top.get(), Part.TIME))) {
            return false;
        } else if (time.heading().edge() != Edge.UNSAID) {
            return time.ends();
        }
        int first = secondOfDay(top.get());
        boolean matchesHourEnding = numbering.hoursEnd()
                && time.heading().offset() == null
                && requireNonNull(read(top.get(), Part.TIME)).offset() == null
                && first == Numbering.HOUR_SECONDS * numbering.whole(top.get(), Part.HOUR);
        return matchesHourEnding
                || (table.rows()
                                .anyMatch(row ->
                                        END_OF_DAY.matcher(text(row, Part.TIME)).find())
                        && table.rows().noneMatch(row -> secondOfDay(row) == 0));
    }

    private int secondOfDay(Row row) {
        Stamp stamp = read(row, Part.TIME);
        return stamp == null || stamp.secondOfDay() == null ? -1 : stamp.secondOfDay();
    }

    /** A period lasts the commonest step between the times. */
    private int leadOfEnds() {
        long[] seconds = table.rows()
                .limit(100_000)
                .map(row -> read(row, Part.TIME))
                .filter(Objects::nonNull)
                .mapToLong(Stamp::seconds)
                .sorted()
                .distinct()
                .toArray();
        if (seconds.length > 1) {
            // Times of day run on past midnight.
            LongStream nextDay = has(Part.TIME, Form.STAMP)
                    ? LongStream.empty()
                    : LongStream.of(seconds[0] + 24 * Numbering.HOUR_SECONDS);
            return (int) Stamp.usualStep(
                    LongStream.concat(Arrays.stream(seconds), nextDay).toArray());
        } else if (table.heading(found(Part.TIME).column()).key().matches("he|.*(hour|hr).*")) {
            return Numbering.HOUR_SECONDS;
        }
        return table.upload()
                .options()
                .periodSeconds()
                .orElseThrow(() -> FileFault.at(
                                place(table.row(0)),
                                "This time ends a period whose length no other row shows. Give it with the option periodMinutes.")
                        .settledBy(Option.PERIOD_MINUTES)
                        .refusal());
    }

    private void report(List<Found> all) {
        table.log().offer(TimeHeading.MEANINGS);
        columns.forEach((part, found) -> {
            table.log()
                    .read(
                            found.column(),
                            switch (part) {
                                case TIME -> timesEnd ? "end" : "time";
                                case HOUR -> numbering.hoursEnd() ? "hourEnding" : "hour";
                                case COUNT -> "period";
                                case ZONE -> "timeZone";
                                default -> part.name().toLowerCase(Locale.ROOT);
                            });
            if (found.heading().part() == null) {
                table.log().inferred(found.column());
            }
        });
        if (timesEnd) {
            table.explain(
                    found(Part.TIME).column(),
                    "Each time was read as the end of its period, which starts " + plain(lead / 60.0)
                            + " minutes earlier.");
        }
        for (Found spare : all) {
            Found used = columns.get(spare.part());
            if (used != null && !columns.containsValue(spare)) {
                table.explain(
                        spare.column(),
                        "The column was not read, since column " + Place.letters(used.column())
                                + " says when. The option column can name this one instead.");
            }
        }
    }

    public Collection<Integer> columns() {
        return columns.values().stream().map(Found::column).toList();
    }

    /** Whether {@link #stamp} has something to read. */
    public boolean hasStamps() {
        return hasStamps;
    }

    /** Whether the time of day is an hour's or a period's number, which may count on through a clock change. */
    public boolean isNumbered() {
        return !columns.containsKey(Part.TIME) && (columns.containsKey(Part.HOUR) || numbering.countsPeriods());
    }

    /** The seconds by which {@link #stamp} lies before the time that is written, on the same clock. */
    public int lead() {
        return lead;
    }

    /** The column that numbers the rows, as hours or periods. */
    public Optional<Integer> counter() {
        return Optional.ofNullable(columns.getOrDefault(Part.HOUR, columns.get(Part.COUNT)))
                .map(Found::column);
    }

    /** What the row's cells say of its time, unread. Rows of one time have the same. */
    public String label(Row row) {
        return has(Part.TIME, Form.STAMP)
                ? text(row, Part.TIME) + text(row, Part.ZONE)
                : columns.keySet().stream()
                        .filter(part -> part != Part.COUNT
                                || numbering.countsPeriods()
                                || !(columns.containsKey(Part.TIME) || columns.containsKey(Part.HOUR)))
                        .map(part -> text(row, part))
                        .collect(Collectors.joining(" "));
    }

    public Place place(Row row) {
        return table.place(row, columns.values().iterator().next().column());
    }

    /** From 0 to 23, as a column of hours gives it. */
    public Optional<Integer> hour(Row row) {
        return numbering.hour(row);
    }

    private @Nullable Stamp read(Row row, Part part) {
        String text = text(row, part);
        return parser.parse(has(part, Form.HHMM) ? StampParser.withColon(text) : text);
    }

    /** Null after a fault. */
    public @Nullable Stamp stamp(Row row) {
        LocalDate date = null;
        Integer second = null;
        ZoneOffset offset = columns.containsKey(Part.ZONE) ? StampParser.offset(text(row, Part.ZONE)) : null;
        offset = headedOffset == null ? offset : headedOffset;
        for (Part part : List.of(Part.DATE, Part.TIME)) {
            if (columns.containsKey(part)
                    && (part == Part.TIME
                            || !has(Part.TIME, Form.STAMP)
                            || found(part).heading().plain())) {
                Stamp read = read(row, part);
                if (read == null) {
                    table.upload()
                            .fault(
                                    table.place(row, found(part).column()),
                                    quoted(text(row, part))
                                            + " is not a date or a time. Write it as 2026-01-31 13:00.");
                    return null;
                }
                date = read.date() == null ? date : read.date();
                second = read.secondOfDay() == null ? second : read.secondOfDay();
                offset = read.offset() == null ? offset : read.offset();
            }
        }
        try {
            if (date == null && columns.containsKey(Part.DAY)) {
                date = LocalDate.of(
                        StampParser.year(numbering.whole(row, Part.YEAR)),
                        numbering.whole(row, Part.MONTH),
                        numbering.whole(row, Part.DAY));
            }
        } catch (DateTimeException e) {
            table.upload().fault(place(row), "The year, month and day are not a date.");
            return null;
        }
        if (columns.containsKey(Part.TIME)) {
            return timesEnd ? startOf(new Stamp(date, second, offset)) : new Stamp(date, second, offset);
        } else if ((second == null || second == 0) && (isNumbered() || columns.containsKey(Part.MINUTE))) {
            second = numbering.second(row);
            return second == null ? null : new Stamp(date, second, offset);
        }
        return new Stamp(date, second, offset);
    }

    private Stamp startOf(Stamp end) {
        LocalDateTime start = end.local().minusSeconds(lead);
        // Some files end a period on its last minute or second, as 00:59 does.
        int past = start.toLocalTime().toSecondOfDay();
        start = start.plusSeconds(past % 60 == 59 ? 1 : lead >= 300 && past % 300 == 240 ? 60 : 0);
        return new Stamp(
                end.date() == null ? null : start.toLocalDate(),
                start.toLocalTime().toSecondOfDay(),
                end.offset());
    }

    /** -1 unless the text is a small whole number. */
    public static int whole(String text) {
        return WHOLE.matcher(text).matches() ? (int) Double.parseDouble(text.replace(',', '.')) : -1;
    }

    /** The same, or the number in a label such as HE01 or 2*. */
    public static int hourNumber(String text) {
        Matcher label = HOUR_LABEL.matcher(text);
        return label.matches() ? Integer.parseInt(label.group(1)) : whole(text);
    }
}
