package dev.windlass.exchange.cases;

import static dev.windlass.model.rules.Wording.quoted;
import static java.util.Objects.requireNonNull;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The columns of a table that are read, each under the path of its field. */
final class Columns {
    private final Table table;
    private final Map<String, Integer> byPath = new LinkedHashMap<>();
    private final Map<String, Double> factors = new HashMap<>();

    Columns(Table table) {
        this.table = table;
    }

    /** Binds each column to the field that the option {@code column}, or else its heading, names. */
    static Columns bind(Table table, Function<Heading, Optional<String>> names, List<String> fields) {
        Columns columns = new Columns(table);
        for (int column = 0; column < table.width(); column++) {
            Optional<String> assigned = table.assigned(column);
            Optional<String> path = names.apply(assigned.map(Heading::of).orElse(table.heading(column)));
            if (path.isPresent()) {
                columns.put(path.get(), column);
            } else if (assigned.isPresent()
                    && !assigned.get().equals("ignore")
                    && !TimeColumns.isHeading(assigned.get())) {
                throw Options.wrong(Option.COLUMN, assigned.get(), "\"ignore\" or one of " + String.join(", ", fields));
            }
        }
        return columns;
    }

    void put(String path, int column) {
        Integer earlier = byPath.putIfAbsent(path, column);
        if (earlier == null) {
            return;
        }
        if (table.assigned(column).isPresent() && table.assigned(earlier).isEmpty()) {
            byPath.put(path, column);
        } else if (table.assigned(column).isPresent() == table.assigned(earlier).isPresent()
                && !path.equals("id")
                && !path.equals(UnitNames.NUMBER)) {
            String cause = "This column and column " + Place.letters(earlier)
                    + " have the same meaning. Rename one, or use the option column to give it a field or to ignore it.";
            table.upload()
                    .fault(FileFault.at(table.headingPlace(column), cause)
                            .settledBy(Option.COLUMN, table.choices(column, UnitNames.alternatives(path))));
        }
    }

    void rename(String from, String to) {
        Integer column = byPath.remove(from);
        if (column != null) {
            put(to, column);
        }
    }

    void drop(String path) {
        byPath.remove(path);
    }

    /** Notes a fault if no column holds the field, and offers the unused columns for it. */
    void require(String path, String usualNames) {
        if (!has(path)) {
            List<String> choices = IntStream.range(0, table.width())
                    .filter(column -> !byPath.containsValue(column))
                    .limit(30)
                    .mapToObj(column -> table.choices(column, List.of(path)).get(0))
                    .toList();
            String cause = "No column gives " + path
                    + ". The table needs a row of headings with the data below it. Head one column " + usualNames
                    + ", or name it with the option column.";
            table.upload().fault(FileFault.at(table.headerPlace(), cause).settledBy(Option.COLUMN, choices));
        }
    }

    /** Works out a column's factor. A column that the option {@code column} names is taken as it is if its unit is unknown. */
    void convert(String path, Conversion conversion) {
        int column = column(path);
        double factor = conversion.factor(path, unit(path), table.headingPlace(column));
        if (Double.isNaN(factor) && table.assigned(column).isEmpty()) {
            String cause = "The unit " + quoted(unit(path)) + " is not understood for " + path
                    + ". Convert the figures and change the heading, or take them as they are with the option column.";
            table.upload()
                    .fault(FileFault.at(table.headingPlace(column), cause)
                            .settledBy(Option.COLUMN, table.choices(column, List.of(path))));
        }
        scale(path, Double.isNaN(factor) ? 1 : factor);
    }

    void scale(String path, double factor) {
        factors.put(path, factor);
    }

    double factor(String path) {
        return factors.getOrDefault(path, 1.0);
    }

    /** Over the columns that have a factor, which are those of numbers. */
    Numbers numbers() {
        return Numbers.of(table, factors.keySet().stream().map(this::column).toList());
    }

    /** NaN after a fault. */
    double number(Numbers numbers, Row row, String path) {
        return Numbers.scaled(numbers.required(row, column(path), () -> place(row, path)), factor(path));
    }

    boolean has(String path) {
        return byPath.containsKey(path);
    }

    boolean filled(Row row, String path) {
        return has(path) && !CellText.isMissing(row.text(column(path)));
    }

    int column(String path) {
        return requireNonNull(byPath.get(path));
    }

    String unit(String path) {
        return has(path) ? Conversion.unit(table.heading(column(path)).afterColon()) : "";
    }

    Place place(Row row, String path) {
        return has(path) ? table.place(row, column(path)) : table.sheet().place(row, null);
    }

    List<String> paths() {
        return List.copyOf(byPath.keySet());
    }

    Collection<Integer> used() {
        return byPath.values();
    }

    Table table() {
        return table;
    }
}
