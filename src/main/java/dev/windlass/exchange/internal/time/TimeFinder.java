package dev.windlass.exchange.internal.time;

import dev.windlass.exchange.internal.time.TimeHeading.Edge;
import dev.windlass.exchange.internal.time.TimeHeading.Part;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a table say when. The content overrules the heading: "Time" may count hours, and "Hour" may hold 13:00. */
public final class TimeFinder {
    private static final int ROWS_SAMPLED = 1_000;
    private static final StampParser EITHER_ORDER = new StampParser(true, false);

    public enum Form {
        /** A date with a time of day. */
        STAMP,
        DATE,
        CLOCK,
        /** A time of day without its colon: 0015, 2400. */
        HHMM,
        NUMBER,
        NAME
    }

    public record Found(
            int column, Part part, Form form, TimeHeading heading, boolean assigned, boolean varies, boolean issued) {
        public boolean ends() {
            return heading.edge() == Edge.END;
        }
    }

    /** Of several columns for one part, the last in this order is read. */
    private static final Comparator<Found> TRUST = Comparator.comparing(Found::assigned)
            .thenComparing(found -> !found.issued())
            .thenComparing(Found::varies)
            .thenComparing(found -> found.heading().plain() && found.heading().part() == found.part())
            .thenComparing(found -> found.form() == Form.STAMP)
            .thenComparing(found -> found.heading().offset() != null)
            .thenComparing(found -> !found.ends())
            .thenComparing(found -> -found.column());

    private final Table table;
    private final List<Row> sample;
    private final List<Found> all = new ArrayList<>();

    public TimeFinder(Table table) {
        this.table = table;
        sample = table.rows().limit(ROWS_SAMPLED).toList();
        for (int column = 0; column < table.width(); column++) {
            if (!table.log().isRead(column) || table.assigned(column).isPresent()) {
                classify(column).ifPresent(all::add);
            }
        }
    }

    public static TimeHeading heading(Heading heading) {
        return TimeHeading.of(
                heading.key(),
                heading.text().contains(heading.unit()) ? heading.text() : heading.text() + " " + heading.unit());
    }

    /** Every column that holds times, whether it is needed or not. */
    public List<Found> all() {
        return all;
    }

    public Map<Part, Found> chosen() {
        Map<Part, Found> chosen = new EnumMap<>(Part.class);
        all.forEach(found -> chosen.merge(found.part(), found, (a, b) -> TRUST.compare(a, b) > 0 ? a : b));
        Found time = chosen.get(Part.TIME);
        if (time != null && time.form() != Form.STAMP && !chosen.containsKey(Part.DATE)) {
            all.stream()
                    .filter(found -> found.form() == Form.STAMP)
                    .max(TRUST)
                    .ifPresent(found -> chosen.put(Part.DATE, found));
        }
        if (!chosen.keySet().containsAll(List.of(Part.YEAR, Part.MONTH, Part.DAY))) {
            chosen.keySet().removeAll(List.of(Part.YEAR, Part.MONTH, Part.DAY));
        }
        Found date = chosen.get(Part.DATE);
        if (date != null
                && chosen.size() == 1
                && !date.varies()
                && date.heading().part() == null) {
            chosen.clear(); // One date under an unknown heading, with nothing to divide it.
        }
        return chosen;
    }

    private Optional<Found> classify(int column) {
        Optional<String> assigned = table.assigned(column);
        TimeHeading written = heading(table.heading(column));
        TimeHeading heading = assigned.map(text -> overruled(written, heading(Heading.of(text))))
                .orElse(written);
        List<String> cells = sample.stream()
                .map(row -> row.text(column))
                .filter(text -> !CellText.isMissing(text))
                .toList();
        if (cells.isEmpty() || (assigned.isPresent() && heading.part() == null)) {
            return Optional.empty();
        }
        Form form = assigned.isEmpty() && isRegionCode(table.heading(column), cells)
                ? null
                : form(heading, table.heading(column).unit(), cells);
        boolean varies = sample.size() == 1 || cells.stream().anyMatch(text -> !text.equals(cells.get(0)));
        boolean issued = assigned.isEmpty()
                && TimeHeading.isIssueTime(table.heading(column).text());
        if (form == null || (heading.part() == null && (issued || !varies) && (issued || form != Form.DATE))) {
            return Optional.empty();
        }
        Part part = switch (form) {
            case STAMP, CLOCK, HHMM -> Part.TIME;
            case DATE -> Part.DATE;
            case NAME -> Part.ZONE;
            case NUMBER -> counted(column, heading, cells);
        };
        return Optional.of(new Found(column, part, form, heading, assigned.isPresent(), varies, issued));
    }

    /** H is also a zone of New York, and HR and NO are countries. */
    private static boolean isRegionCode(Heading heading, List<String> cells) {
        int[] numbers = cells.stream().limit(3).mapToInt(TimeColumns::whole).toArray();
        return heading.text().matches("H|T|HR|NO|MO")
                && cells.get(0).matches("[1-9]\\d{2,3}([.,]\\d+)?")
                && !StampParser.lackColons(cells)
                && IntStream.range(1, numbers.length)
                        .anyMatch(k -> numbers[k] < 0 || Math.abs(numbers[k] - numbers[k - 1]) > 1);
    }

    /** The meaning "time" leaves the heading to say which end of the period it is. */
    private static TimeHeading overruled(TimeHeading written, TimeHeading given) {
        return new TimeHeading(
                given.part(),
                true,
                given.edge() == Edge.UNSAID ? written.edge() : given.edge(),
                given.offset() == null ? written.offset() : given.offset());
    }

    private static @Nullable Form form(TimeHeading heading, String unit, List<String> cells) {
        Part part = heading.part();
        String first = cells.get(0);
        if (part == Part.ZONE) {
            return cells.stream().allMatch(text -> StampParser.offset(text) != null) ? Form.NAME : null;
        } else if (part == null) {
            boolean times = Numbers.looksLikeOne(first)
                    ? StampParser.runEvenly(cells)
                    : cells.stream().limit(2).anyMatch(text -> !Numbers.looksLikeOne(text) && StampParser.isOne(text));
            return times ? stampForm(cells) : null;
        } else if ((part == Part.TIME || part == Part.HOUR || heading.edge() == Edge.END)
                && StampParser.lackColons(cells)) {
            return Form.HHMM;
        }
        boolean elapsed = (part == Part.HOUR || part == Part.MINUTE || unit.matches("h|hrs?|hours?|min|minutes?"))
                && cells.stream().allMatch(text -> text.matches("\\d{1,4}([.,]\\d{1,4})?"));
        if (elapsed || cells.stream().limit(5).allMatch(text -> TimeColumns.hourNumber(text) >= 0)) {
            return Form.NUMBER;
        } else if (cells.stream().limit(2).anyMatch(StampParser::isOne)) {
            Form form = stampForm(cells);
            return form == Form.DATE && cells.size() == 1 && heading.edge() == Edge.END && first.contains(":")
                    ? Form.STAMP
                    : form;
        } else if (heading.plain() && (part == Part.TIME || part == Part.DATE)) {
            return part == Part.TIME ? Form.CLOCK : Form.DATE; // Each cell will get its fault.
        }
        return heading.plain() && TimeColumns.hourNumber(first) >= 0 ? Form.NUMBER : null;
    }

    private static Form stampForm(List<String> cells) {
        StampParser byMonth = new StampParser(false, false);
        List<Stamp> stamps = cells.stream()
                .flatMap(text -> Stream.of(EITHER_ORDER, byMonth).map(parser -> parser.parse(text)))
                .filter(Objects::nonNull)
                .toList();
        if (stamps.stream().noneMatch(stamp -> stamp.date() != null)) {
            return Form.CLOCK;
        }
        return stamps.stream().anyMatch(stamp -> stamp.secondOfDay() != null && stamp.secondOfDay() != 0)
                ? Form.STAMP
                : Form.DATE;
    }

    private Part counted(int column, TimeHeading heading, List<String> cells) {
        Part named = Objects.requireNonNull(heading.part());
        String unit = table.heading(column).unit();
        if (named == Part.MONTH && all.stream().anyMatch(earlier -> earlier.part() == Part.MONTH)) {
            return Part.MINUTE; // The second MM of "YY MM DD hh mm".
        } else if (named != Part.TIME && named != Part.DATE && named != Part.COUNT) {
            return named;
        } else if (unit.matches("min|minutes?")) {
            return Part.MINUTE;
        }
        boolean hours = unit.matches("he?|hrs?|hour.*") || cells.stream().allMatch(text -> text.matches("(?i)h.*"));
        return hours ? Part.HOUR : Part.COUNT;
    }
}
