package dev.windlass.exchange.table;

import static dev.windlass.model.rules.Wording.quoted;
import static java.util.Objects.requireNonNull;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a table that say when: a timestamp, a date and a time, or year, month, day and hour; or a plain count. */
public final class TimeColumns {
    private enum Part {
        TIME,
        DATE,
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        COUNT
    }

    private static final Map<Part, Pattern> NAMES = Map.of(
            Part.TIME,
            Pattern.compile(
                    "(start|local|utc|valid|date)?time(stamp|hour|utc|local|ofday)?|start|intervalstart|zeit|uhrzeit|zeitstempel|mtu"),
            Part.DATE,
            Pattern.compile("date|datum|fecha"),
            Part.YEAR,
            Pattern.compile("year|yr|yyyy|yy"),
            Part.MONTH,
            Pattern.compile("month|mo"),
            Part.DAY,
            Pattern.compile("day|dy|dd"),
            Part.HOUR,
            Pattern.compile("hours?|hr|h|hh|he|hourending|hourofday|stunde"),
            Part.MINUTE,
            Pattern.compile("minutes?"),
            Part.COUNT,
            Pattern.compile("period|t|interval|step|index|no"));
    private static final Pattern WHOLE = Pattern.compile("\\d{1,4}([.,]0*)?");

    private final Table table;
    private final Map<Part, Integer> columns = new EnumMap<>(Part.class);
    private final StampParser parser;
    private final int firstHour;
    private final boolean inUtc;

    public TimeColumns(Table table) {
        this.table = table;
        for (int column = 0; column < table.width() && table.size() > 0; column++) {
            int at = column;
            Optional<String> assigned = table.assigned(column);
            part(assigned.orElse(table.heading(column).key())).ifPresent(part -> place(part, at));
        }
        if (columns.isEmpty()
                && table.size() > 0
                && table.assigned(0).isEmpty()
                && !Numbers.looksLikeOne(table.row(0).text(0))
                && holdsStamps(0)) {
            columns.put(Part.TIME, 0);
        }
        if (!columns.keySet().containsAll(List.of(Part.YEAR, Part.MONTH, Part.DAY))) {
            columns.keySet().removeAll(List.of(Part.YEAR, Part.MONTH, Part.DAY));
        }
        parser = new StampParser(dayFirst(), table.sheet().datesFrom1904());
        // Hours that run from 1 to 24 name the end of each hour.
        firstHour = columns.containsKey(Part.HOUR)
                        && table.rows().noneMatch(row -> whole(row, Part.HOUR) == 0)
                        && table.rows().anyMatch(row -> whole(row, Part.HOUR) == 24)
                ? 1
                : 0;
        inUtc = columns.values().stream()
                .map(table::heading)
                .anyMatch(
                        heading -> heading.unit().equals("utc") || heading.key().contains("utc"));
    }

    public static boolean isHeading(String text) {
        return part(Heading.of(text).key()).isPresent();
    }

    private static Optional<Part> part(String key) {
        return Arrays.stream(Part.values())
                .filter(part -> requireNonNull(NAMES.get(part)).matcher(key).matches())
                .findFirst();
    }

    /** The content overrules the heading: "Time" may count hours, and "Hour" may hold 13:00. */
    private void place(Part named, int column) {
        boolean counts = table.rows()
                .limit(5)
                .allMatch(row -> WHOLE.matcher(row.text(column)).matches());
        if (counts) {
            columns.putIfAbsent(named == Part.TIME || named == Part.DATE ? Part.COUNT : named, column);
        } else if (named == Part.DATE || named == Part.TIME) {
            columns.putIfAbsent(named, column);
        } else if (holdsStamps(column)) {
            columns.putIfAbsent(named == Part.DAY ? Part.DATE : Part.TIME, column);
        } else if (WHOLE.matcher(table.row(0).text(column)).matches()) {
            columns.putIfAbsent(named, column);
        }
    }

    private boolean holdsStamps(int column) {
        String text = table.row(0).text(column);
        return !WHOLE.matcher(text).matches()
                && (StampParser.hasYearLast(text) || new StampParser(true, false).parse(text) != null);
    }

    private boolean dayFirst() {
        Optional<String> chosen = table.upload().options().text(Option.DATE_ORDER);
        if (chosen.isPresent()) {
            return chosen.get().equals("day-first");
        }
        FileFault doubt = null;
        for (int i = 0; i < table.size() && !columns.isEmpty(); i++) {
            Row row = table.row(i);
            for (int column : columns.values()) {
                String text = row.text(column);
                if (StampParser.hasYearLast(text)) {
                    Stamp byDay = new StampParser(true, false).parse(text);
                    Stamp byMonth = new StampParser(false, false).parse(text);
                    if ((byDay == null) != (byMonth == null)) {
                        return byDay != null;
                    } else if (doubt == null && !Objects.equals(byDay, byMonth)) {
                        doubt = FileFault.at(
                                table.place(row, column),
                                "In " + quoted(text)
                                        + " either the day or the month comes first. Say which with the option dateOrder: day-first or month-first.");
                    }
                }
            }
        }
        if (doubt != null) {
            throw doubt.settledBy(Option.DATE_ORDER).refusal();
        }
        return true;
    }

    public Collection<Integer> columns() {
        return columns.values();
    }

    /** Whether {@link #stamp} has something to read. */
    public boolean hasStamps() {
        return columns.containsKey(Part.TIME) || columns.containsKey(Part.DATE) || columns.containsKey(Part.DAY);
    }

    /** The column that numbers the rows, as hours or periods. */
    public Optional<Integer> counter() {
        return Optional.ofNullable(columns.getOrDefault(Part.HOUR, columns.get(Part.COUNT)));
    }

    public Place place(Row row) {
        return table.place(row, columns.values().iterator().next());
    }

    /** From 0 to 23, as a column of hours gives it. */
    public Optional<Integer> hour(Row row) {
        return Optional.of(whole(row, Part.HOUR)).filter(hour -> hour >= 0).map(hour -> (hour - firstHour) % 24);
    }

    /** Null after a fault. */
    public @Nullable Stamp stamp(Row row) {
        LocalDate date = null;
        Integer second = null;
        ZoneOffset offset = inUtc ? ZoneOffset.UTC : null;
        for (Part part : List.of(Part.DATE, Part.TIME)) {
            Integer column = columns.get(part);
            if (column != null) {
                Stamp read = parser.parse(row.text(column));
                if (read == null) {
                    table.upload()
                            .fault(
                                    table.place(row, column),
                                    quoted(row.text(column))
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
                date = LocalDate.of(whole(row, Part.YEAR), whole(row, Part.MONTH), whole(row, Part.DAY));
            }
        } catch (DateTimeException e) {
            table.upload().fault(place(row), "The year, month and day are not a date.");
            return null;
        }
        if (columns.containsKey(Part.HOUR) && (second == null || (second == 0 && !columns.containsKey(Part.TIME)))) {
            if (whole(row, Part.HOUR) < 0) {
                table.upload().fault(table.place(row, columns.get(Part.HOUR)), "The hour must be a whole number.");
                return null;
            }
            second = 3600 * (whole(row, Part.HOUR) - firstHour) + 60 * Math.max(0, whole(row, Part.MINUTE));
        }
        return new Stamp(date, second, offset);
    }

    /** -1 if the row has no such number. */
    private int whole(Row row, Part part) {
        Integer column = columns.get(part);
        return column == null ? -1 : whole(row.text(column));
    }

    /** -1 unless the text is a small whole number. */
    public static int whole(String text) {
        return WHOLE.matcher(text).matches() ? (int) Double.parseDouble(text.replace(',', '.')) : -1;
    }
}
