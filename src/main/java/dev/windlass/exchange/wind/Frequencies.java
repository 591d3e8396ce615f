package dev.windlass.exchange.wind;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of how often each class of speed occurs. Each class counts as that many readings at its middle. */
final class Frequencies {
    static final String ROLE = "frequency";

    /** What shares are scaled to: a year of ten-minute readings. */
    private static final int READINGS = 52_560;

    private static final int MOST_READINGS = 1_000_000;
    private static final int MOST_CLASSES = 500;
    private static final int FEWEST_CLASSES = 5;
    private static final Pattern RANGE =
            Pattern.compile("[(\\[]?(\\d[\\d.,]*?) ?(?:-|–|to|; ?|, ) ?(\\d[\\d.,]*)[)\\]]?");
    private static final Predicate<String> NAMES = Words.any(
            "hours|hrs|h yr|freq\\w*|counts?|occurr?ences?|probability|percent\\w*|share|samples|observations|duration|n");

    private final Table table;
    private final int column;

    private Frequencies(Table table, int column) {
        this.table = table;
        this.column = column;
    }

    /** @throws RefusedFileException if the speeds are classes, but nothing says how often each occurs */
    static Optional<Frequencies> find(Table table) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        Optional<Integer> assigned = all.stream()
                .filter(column -> table.assigned(column).equals(Optional.of(ROLE)))
                .findFirst();
        Optional<Integer> classes = all.stream()
                .filter(column -> table.assigned(column)
                        .map(role -> role.startsWith("speed"))
                        .orElseGet(() -> Channel.isSpeed(table.heading(column))))
                .filter(column -> steps(table, column).length > 0)
                .findFirst();
        classes.ifPresent(column -> table.log().read(column, "speed")); // Classes such as 4-5 would pass for hours.
        if (assigned.isPresent() || classes.isEmpty()) {
            return assigned.map(column -> new Frequencies(table, column));
        }
        boolean even = runsEvenly(table, classes.get());
        List<Integer> others = all.stream()
                .filter(column -> !column.equals(classes.get())
                        && !Channel.isSpeed(table.heading(column))
                        && table.assigned(column).isEmpty()
                        && Numbers.looksLikeOne(table.row(1).text(column).replace("%", "")))
                .toList();
        // A column that only rises or only falls is cumulative, or counts the rows.
        Optional<Integer> named = others.stream()
                .filter(column -> NAMES.test(table.heading(column).text())
                        || (even && table.heading(column).text().contains("%")))
                .filter(column -> !table.heading(column).key().contains("cumul") && steps(table, column).length == 0)
                .findFirst();
        if (named.isPresent() || !even) {
            return named.map(column -> new Frequencies(table, column));
        } else if (others.isEmpty() || !new TimeColumns(table).columns().isEmpty()) {
            table.explain(
                    classes.get(),
                    "The speeds run in even steps, and were fitted as readings. If they are classes, add a column Frequency.");
            return Optional.empty();
        }
        throw FileFault.at(
                        table.headingPlace(classes.get()),
                        "The speeds run in even steps, as in a power curve or a table of frequencies, so they are no readings. If a column says how often each occurs, name it with the option column.")
                .settledBy(
                        Option.COLUMN,
                        others.stream()
                                .limit(30)
                                .map(column ->
                                        table.choices(column, List.of(ROLE)).get(0))
                                .toList())
                .refusal();
    }

    /** The sizes of the steps from row to row, in order of size; none unless a short column only rises or only falls. */
    private static double[] steps(Table table, int column) {
        double[] middles = table.rows()
                .limit(MOST_CLASSES + 1)
                .mapToDouble(row -> middle(row.text(column)))
                .filter(Double::isFinite)
                .toArray();
        if (table.size() > MOST_CLASSES || middles.length < Math.max(FEWEST_CLASSES, table.size() - 2)) {
            return new double[0];
        }
        double sign = Math.signum(middles[1] - middles[0]);
        double[] steps = IntStream.range(1, middles.length)
                .mapToDouble(k -> sign * (middles[k] - middles[k - 1]))
                .sorted()
                .toArray();
        return steps[0] > 0 ? steps : new double[0];
    }

    /** But for a class here and there that is wider, or left out. */
    static boolean runsEvenly(Table table, int column) {
        double[] steps = steps(table, column);
        long usual = Arrays.stream(steps)
                .filter(step -> Math.abs(step - steps[steps.length / 2]) < 1e-6)
                .count();
        return usual > 0 && 3 * usual >= 2L * steps.length;
    }

    private static double middle(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches() ? (figure(range.group(1)) + figure(range.group(2))) / 2 : figure(text);
    }

    private static double figure(String text) {
        return text.matches("\\d{1,9}([.,]\\d+)?([eE][-+]?\\d\\d?)?")
                ? Double.parseDouble(text.replace(',', '.'))
                : Double.NaN;
    }

    int column() {
        return column;
    }

    /** @param reading takes a row's index and its speed in the column's own unit, once for each time that it counts */
    void read(int speedColumn, BiConsumer<Integer, Double> reading) {
        table.log().read(column, ROLE);
        table.explain(
                column, "This was read as how often each speed occurs, and each speed as the middle of its class.");
        Numbers numbers = Numbers.of(table, List.of(column));
        double[] weights = table.rows().mapToDouble(row -> weight(numbers, row)).toArray();
        table.upload().stopIfFaulty();
        double sum = Arrays.stream(weights).sum();
        boolean counts =
                sum > 101 && sum <= MOST_READINGS && Arrays.stream(weights).allMatch(weight -> weight % 1 == 0);
        for (int i = 0; i < weights.length; i++) {
            Row row = table.row(i);
            double speed = row.text(speedColumn).equalsIgnoreCase("calm") ? 0 : middle(row.text(speedColumn));
            if (Double.isNaN(speed) && weights[i] > 0) {
                table.upload()
                        .fault(
                                table.place(row, speedColumn),
                                quoted(row.text(speedColumn))
                                        + " has no middle. Give the class as one speed, or as a range such as 4-5.");
            }
            for (long k = Math.round(counts ? weights[i] : weights[i] / sum * READINGS);
                    k > 0 && !Double.isNaN(speed);
                    k--) {
                reading.accept(i, speed);
            }
        }
    }

    private double weight(Numbers numbers, Row row) {
        Supplier<Place> place = () -> table.place(row, column);
        String text = row.text(column);
        double weight =
                text.endsWith("%") ? figure(text.replace("%", "").strip()) : numbers.required(row, column, place);
        if (weight < 0 || (Double.isNaN(weight) && text.endsWith("%"))) {
            table.upload().fault(place.get(), quoted(text) + " is no frequency. Give a count or a share of 0 or more.");
        }
        return weight;
    }
}
