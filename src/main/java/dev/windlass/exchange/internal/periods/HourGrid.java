package dev.windlass.exchange.internal.periods;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unrolls a grid of days by hours, in either direction, into a row for each period. */
public final class HourGrid {
    private static final int ROWS_SEARCHED = 40;
    /** With fewer, the numbers may as well be those of buses or units. */
    private static final int FEWEST_HOURS = 23;

    private static final Set<Integer> DAY_LENGTHS = Set.of(24, 48, 96, 144, 288);
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![/\\w])([kmg]wh?|m/s|mph|knots|km/h)\\b");
    private static final Predicate<String> PRICE = Words.any("prices?|lmp|tariff");
    private static final Predicate<String> OTHER = Words.any("wind|solar|pv|generation|temperature|irradiance");

    private final Sheet sheet;
    private final Upload upload;
    private final int headerIndex;
    private final Row header;
    private final String quantity;

    private HourGrid(Sheet sheet, Upload upload, int headerIndex, String quantity) {
        this.sheet = sheet;
        this.upload = upload;
        this.headerIndex = headerIndex;
        this.header = sheet.row(headerIndex);
        this.quantity = quantity;
    }

    /**
     * Any other sheet stays as it is.
     *
     * @param quantity heads the figures, unless the titles speak of something else
     */
    public static Sheet unrolled(Sheet sheet, Upload upload, String quantity) {
        for (int i = 0; i < Math.min(sheet.size() - 1, ROWS_SEARCHED); i++) {
            HourGrid grid = new HourGrid(sheet, upload, i, quantity);
            Optional<Sheet> unrolled = grid.hoursAcross().or(grid::daysAcross);
            if (unrolled.isPresent()) {
                return unrolled.get();
            }
        }
        return sheet;
    }

    private Optional<Sheet> hoursAcross() {
        int left = IntStream.range(1, Math.min(header.width(), 10))
                .filter(column -> hourOf(column) >= 0)
                .findFirst()
                .orElse(0);
        int right = left
                + (int) IntStream.range(left, header.width())
                        .takeWhile(column -> hourOf(column) >= 0)
                        .count();
        Row top = sheet.row(headerIndex + 1);
        int hours =
                (int) IntStream.range(left, right).map(this::hourOf).distinct().count();
        List<String> labels = IntStream.range(0, left).mapToObj(header::text).toList();
        boolean dated = IntStream.range(0, left)
                .anyMatch(column -> header.text(column).matches("(?i)(week)?day|date")
                        || (isDate(top.text(column)) && !isDate(header.text(column))));
        // Hours within the rows show that the numbered columns are something else.
        boolean timed = labels.stream().anyMatch(label -> label.matches("(?i)hour|he|period|interval"))
                || (sheet.size() > headerIndex + 2
                        && IntStream.range(0, left)
                                .anyMatch(column ->
                                        hasTimeOfDay(sheet.row(headerIndex + 2).text(column))));
        if (left == 0
                || !dated
                || timed
                || hours < FEWEST_HOURS
                || DAY_LENGTHS.stream().noneMatch(length -> Math.abs(hours - length) <= length / 12)
                || IntStream.range(left + 1, left + FEWEST_HOURS)
                        .anyMatch(column -> hourOf(column) < hourOf(column - 1))) {
            return Optional.empty();
        }
        boolean clock = TimeColumns.hourNumber(header.text(left + 1)) < 0;
        Map<String, Integer> columns = new HashMap<>();
        IntStream.range(left, right).forEach(column -> columns.putIfAbsent(header.text(column), column));
        List<String> headings = new ArrayList<>(labels);
        headings.addAll(List.of(
                clock ? (hourOf(right - 1) == 0 ? "End time" : "Time") : hours > 25 ? "Period" : "Hour",
                valueHeading()));
        Stream<Row> rows = body().flatMap(day -> IntStream.range(left, right)
                .filter(column -> !CellText.isMissing(day.text(column)) || !isSpare(column, left, clock, hours))
                .mapToObj(column -> day.cutAt(left, header.text(column), day, column)));
        if (IntStream.range(right, header.width())
                .anyMatch(column -> !header.text(column).isEmpty())) {
            upload.warn(sheet.place(header, right).say("The columns to the right of the hours were left out."));
        }
        return Optional.of(rearranged(
                headings,
                rows,
                (row, column) -> column < left
                        ? sheet.place(row, column)
                        : sheet.place(column == left ? header : row, columns.getOrDefault(row.text(left), left))));
    }

    /** The columns that only the day on which the clocks go back fills. */
    private boolean isSpare(int column, int left, boolean clock, int hours) {
        int usual = DAY_LENGTHS.stream()
                .min(Comparator.comparing(length -> Math.abs(length - hours)))
                .orElseThrow();
        return (column > left && hourOf(column) == hourOf(column - 1)) || (!clock && hourOf(column) > usual);
    }

    private Optional<Sheet> daysAcross() {
        int left = header.firstFilled() + (isDate(header.text(header.firstFilled())) ? 0 : 1);
        int right = left
                + (int) IntStream.range(left, header.width())
                        .takeWhile(column -> isDate(header.text(column)))
                        .count();
        String firstHour = left == 0 ? "" : sheet.row(headerIndex + 1).text(left - 1);
        if (right - left < 2
                || right < header.filled().size()
                || rank(firstHour) < 0
                || !Numbers.looksLikeOne(sheet.row(headerIndex + 1).text(left))
                || rank(header.text(left - 1)) >= 0
                || (header.isStoredNumber(left) && sheet.size() - headerIndex <= FEWEST_HOURS)) {
            return Optional.empty();
        }
        List<Row> hours = body().toList();
        Map<String, Integer> columns = new HashMap<>();
        IntStream.range(left, right).forEach(column -> columns.putIfAbsent(header.text(column), column));
        String corner = header.text(left - 1);
        Stream<Row> rows = IntStream.range(left, right)
                .boxed()
                .flatMap(column -> hours.stream()
                        .filter(hour -> TimeColumns.hourNumber(hour.text(left - 1)) != 25
                                || !CellText.isMissing(hour.text(column)))
                        .map(hour ->
                                Row.of(0, List.of(header.text(column))).cutAt(1, hour.text(left - 1), hour, column)));
        return Optional.of(rearranged(
                List.of("Date", TimeColumns.isHeading(corner) ? corner : "Hour", valueHeading()),
                rows,
                (row, column) -> sheet.place(
                        column == 0 ? header : row, column == 1 ? left - 1 : columns.getOrDefault(row.text(0), left))));
    }

    /** The rows of figures, without totals and notes. */
    private Stream<Row> body() {
        return IntStream.range(headerIndex + 1, sheet.size())
                .mapToObj(sheet::row)
                .filter(row -> {
                    String label = row.text(row.firstFilled());
                    boolean isData = !CellText.isTotal(label)
                            && (isDate(label) || row.filled().stream().anyMatch(Numbers::looksLikeOne));
                    if (!isData) {
                        upload.warn(sheet.place(row, null).say("This total or note was left out."));
                    }
                    return isData;
                });
    }

    private Sheet rearranged(List<String> headings, Stream<Row> rows, BiFunction<Row, Integer, Place> places) {
        upload.warn(sheet.place(header, null)
                .say("The grid of days by hours was read day by day, as the columns " + Wording.some(headings) + "."));
        return sheet.rearranged(
                Stream.concat(Stream.of(Row.of(header.number(), headings)), rows), places, upload.limits());
    }

    private String valueHeading() {
        String titles = IntStream.rangeClosed(0, headerIndex)
                .mapToObj(i -> String.join(" ", sheet.row(i).filled()))
                .collect(Collectors.joining(" "));
        Matcher unit = UNIT.matcher(titles);
        boolean isLoad = quantity.equals("Load") && !Topic.LOAD.isIn(titles);
        String name = isLoad && PRICE.test(titles) ? "Price" : isLoad && OTHER.test(titles) ? "Figure" : quantity;
        return unit.find() && !name.equals("Price") ? name + " (" + unit.group(1) + ")" : name;
    }

    private int hourOf(int column) {
        return rank(header.text(column));
    }

    /** What orders an hour's or a period's label within its day; -1 for any other text. */
    private static int rank(String label) {
        int number = TimeColumns.hourNumber(label);
        return number >= 0
                ? number
                : Stamp.parse(label)
                        .filter(stamp -> stamp.date() == null)
                        .map(Stamp::secondOfDay)
                        .orElse(-1);
    }

    private static boolean isDate(String text) {
        return Stamp.parse(text).filter(stamp -> stamp.date() != null).isPresent() && !hasTimeOfDay(text);
    }

    private static boolean hasTimeOfDay(String text) {
        return Stamp.parse(text)
                        .map(Stamp::secondOfDay)
                        .filter(second -> second != 0)
                        .isPresent()
                && TimeColumns.whole(text) < 0;
    }
}
