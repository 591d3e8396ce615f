package dev.windlass.exchange.internal.fields;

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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a table that are read, each under the path of its field. */
public final class Columns {
    /** A running number or a description, which names the rows where nothing else does. */
    public static final String SPARE_ID = "number";

    /** The one field that the option {@code column} may give to several columns, whose sum it then is. */
    private static final String SUMMED = "demandMw";

    private final Table table;
    private final List<String> fields;
    private final List<Integer> passedOver = new ArrayList<>();
    private final Map<String, Integer> byPath = new LinkedHashMap<>();
    private final Map<String, Double> factors = new HashMap<>();

    private Columns(Table table, List<String> fields) {
        this.fields = fields;
        this.table = table;
    }

    /**
     * Binds each column to the field that the option {@code column}, or else its heading, names. Where there is no id,
     * {@link #SPARE_ID} serves.
     */
    public static Columns bind(
            Table table, Function<Heading, Optional<String>> names, List<String> fields, Features features) {
        return bind(table, names, fields, features, TimeColumns::isHeading);
    }

    /** @param readElsewhere the other meanings that the option {@code column} may give */
    public static Columns bind(
            Table table,
            Function<Heading, Optional<String>> names,
            List<String> fields,
            Features features,
            Predicate<String> readElsewhere) {
        Columns columns = new Columns(table, fields);
        table.log().offer(fields);
        for (int column = 0; column < table.width(); column++) {
            Optional<String> assigned = table.assigned(column);
            Optional<String> path = names.apply(assigned.map(Heading::of).orElse(table.heading(column)));
            if (path.isPresent()) {
                Optional<Feature> unasked =
                        assigned.isPresent() ? Optional.empty() : features.unasked(path.get(), table.heading(column));
                if (unasked.isEmpty()) {
                    columns.put(path.get(), column);
                } else {
                    columns.passOver(column, unasked.get().ignored("column"));
                }
            } else if (assigned.isPresent()
                    && !assigned.get().equals("ignore")
                    && !readElsewhere.test(assigned.get())) {
                throw Options.wrong(Option.COLUMN, assigned.get(), "\"ignore\" or one of " + String.join(", ", fields));
            }
        }
        if (!columns.has("id")) {
            columns.rename(SPARE_ID, "id");
        }
        columns.drop(SPARE_ID);
        return columns;
    }

    public void put(String path, int column) {
        Integer earlier = byPath.putIfAbsent(path, column);
        if (earlier == null) {
            table.log().read(column, path);
        } else if (table.assigned(column).isPresent() && table.assigned(earlier).isEmpty()) {
            byPath.put(path, column);
            table.log().unread(earlier);
            table.log().read(column, path);
        } else if (table.assigned(column).isPresent() && path.equals(SUMMED)) {
            passedOver.add(column);
        } else if (table.assigned(column).isPresent() == table.assigned(earlier).isPresent()
                && !path.equals("id")
                && !path.equals(SPARE_ID)) {
            String cause = "This column and column " + Place.letters(earlier)
                    + " have the same meaning. Rename one, or use the option column to give it a field or to ignore it.";
            table.upload()
                    .fault(FileFault.at(table.headingPlace(column), cause)
                            .settledBy(Option.COLUMN, table.choices(column, alternatives(path))));
        }
    }

    /** What a second column with this meaning may really be. Papers use the same letters for cost and emission. */
    private List<String> alternatives(String path) {
        return path.length() == 1
                ? fields.stream().filter(field -> field.startsWith("emission.")).toList()
                : List.of(path);
    }

    public void rename(String from, String to) {
        Integer column = byPath.remove(from);
        if (column != null) {
            table.log().unread(column);
            put(to, column);
            Optional.ofNullable(factors.remove(from)).ifPresent(factor -> scale(to, factor));
        }
    }

    public void drop(String path) {
        Optional.ofNullable(byPath.remove(path)).ifPresent(table.log()::unread);
        factors.remove(path);
    }

    /** Leaves a column unread, and says why unless it is empty. */
    public void passOver(int column, String why) {
        if (table.hasText(column)) {
            passedOver.add(column);
            table.explain(column, why);
        }
    }

    /** The columns that nothing has given a meaning or passed over. */
    public IntStream unbound() {
        Set<Integer> used = Set.copyOf(used());
        return IntStream.range(0, table.width())
                .filter(column -> !used.contains(column)
                        && table.assigned(column).isEmpty()
                        && !table.log().hasNote(column));
    }

    /**
     * The unbound columns that are not empty, by the path that these further names give them. Such names are consulted only
     * where the usual ones leave something open.
     */
    public Map<String, List<Integer>> spare(Function<Heading, Optional<String>> names) {
        Map<String, List<Integer>> found = new LinkedHashMap<>();
        unbound()
                .forEach(column -> names.apply(table.heading(column))
                        .filter(path -> table.hasText(column))
                        .ifPresent(path -> found.computeIfAbsent(path, key -> new ArrayList<>())
                                .add(column)));
        return found;
    }

    /** Binds those of them whose field has no column yet. */
    public void adopt(Map<String, List<Integer>> spare) {
        spare.forEach((path, found) -> found.stream()
                .filter(column -> !has(path) || !isAssigned(path))
                .toList()
                .forEach(column -> put(path, column)));
    }

    public boolean isAssigned(String path) {
        return has(path) && table.assigned(column(path)).isPresent();
    }

    /** Notes a fault that the option {@code column} settles, with one of these meanings or by ignoring the column. */
    public void ask(int column, String cause, List<String> meanings) {
        table.upload()
                .fault(FileFault.at(table.headingPlace(column), cause)
                        .settledBy(Option.COLUMN, table.choices(column, meanings)));
    }

    /** Notes a fault if no column holds the field, and offers the unused columns for it. */
    public void require(String path, String usualNames) {
        if (!has(path)) {
            List<String> choices = IntStream.range(0, table.width())
                    .filter(column -> !byPath.containsValue(column))
                    .limit(30)
                    .mapToObj(column -> table.choices(column, List.of(path)).get(0))
                    .toList();
            String cause = "No column gives " + path
                    + (byPath.isEmpty() ? ". The table needs a row of headings with the data below it" : "")
                    + ". Head one column " + usualNames
                    + ", or name it with the option column.";
            table.upload().fault(FileFault.at(table.headerPlace(), cause).settledBy(Option.COLUMN, choices));
        }
    }

    /** Works out a column's factor. A column that the option {@code column} names is taken as it is if its unit is unknown. */
    public void convert(String path, Conversion conversion) {
        int column = column(path);
        if (Rating.isShare(heading(path).afterColon()) && path.endsWith("Mw") && !isAssigned(path)) {
            ask(
                    column,
                    "This is a share of p_nom, which the table does not give. Add that column, or multiply the figures by it and head them in MW.",
                    List.of());
            scale(path, 1);
            return;
        }
        scale(path, conversion.factor(path, unit(path), table.headingPlace(column)));
    }

    /** @param factor NaN if the column's unit is not understood */
    public void scale(String path, double factor) {
        int column = column(path);
        String finding = "The unit " + quoted(unit(path)) + " is not understood for " + path;
        if (Double.isNaN(factor) && isAssigned(path)) {
            table.explain(column, finding + ", so the figures were taken as they are.");
        } else if (Double.isNaN(factor)) {
            ask(
                    column,
                    finding
                            + ". Convert the figures and change the heading, or take them as they are with the option column.",
                    List.of(path));
        }
        factors.put(path, Double.isNaN(factor) ? 1 : factor);
        table.log().measured(column, unit(path), factor(path));
    }

    public double factor(String path) {
        return factors.getOrDefault(path, 1.0);
    }

    /** Over the columns that have a factor, which are those of numbers. */
    public Numbers numbers() {
        return Numbers.of(table, factors.keySet().stream().map(this::column).toList());
    }

    /** NaN after a fault. */
    public double number(Numbers numbers, Row row, String path) {
        return Numbers.scaled(numbers.required(row, column(path), () -> place(row, path)), factor(path));
    }

    /** The same in a series in time. */
    public double inSeries(Numbers numbers, Row row, String path) {
        return Numbers.scaled(numbers.inSeries(row, column(path), () -> place(row, path)), factor(path));
    }

    /** False after a fault. */
    public boolean truth(Row row, String path) {
        String text = row.text(column(path));
        Optional<Boolean> truth = CellText.truth(text);
        if (truth.isEmpty()) {
            table.upload()
                    .fault(place(row, path), "The cell says " + quoted(text) + ", but needs true or false, or 1 or 0.");
        }
        return truth.orElse(false);
    }

    /** An id, which stays text even where a spreadsheet has stored it as a number. */
    public String name(Row row, String path) {
        String text = row.text(column(path));
        if (text.isEmpty()) {
            table.upload().fault(place(row, path), "The cell is empty, but needs a name.");
        }
        return CellText.name(row.isStoredNumber(column(path)) ? text.replaceFirst("\\.0$", "") : text);
    }

    /** A bus's id. Scripts write the number of bus 12 to a text file as 12.0. */
    public String bus(Row row, String path) {
        String name = name(row, path);
        return table.sheet().name() == null && name.matches("\\d+[.,]0") ? name.substring(0, name.length() - 2) : name;
    }

    /** The figures in a column, before its factor. */
    public DoubleStream figures(String path) {
        Numbers numbers = numbers();
        return table.rows()
                .mapToDouble(row -> numbers.orNaN(row, column(path), () -> place(row, path)))
                .filter(Double::isFinite);
    }

    public Heading heading(String path) {
        return table.heading(column(path));
    }

    /** Whether the field's own path heads its column, as in a workbook that Windlass wrote. */
    public boolean hasOwnHeading(String path) {
        return has(path) && heading(path).name().equals(path);
    }

    public boolean has(String path) {
        return byPath.containsKey(path);
    }

    public boolean filled(Row row, String path) {
        return has(path) && !CellText.isMissing(row.text(column(path)));
    }

    public int column(String path) {
        return requireNonNull(byPath.get(path));
    }

    /** The option {@code column} overrules the heading's with one in brackets: {@code D:maxMw (kW)}. */
    public String unit(String path) {
        if (!has(path)) {
            return "";
        }
        Heading heading = heading(path);
        return table.assigned(column(path))
                .filter(text -> text.endsWith(")"))
                .map(text -> Heading.of(text).afterColon().unit())
                .filter(unit -> !unit.isEmpty())
                .orElseGet(() -> path.endsWith(SUMMED)
                        ? Conversion.unitOfLoad(heading.afterColon())
                        : Conversion.unit(heading.afterColon()));
    }

    public Place place(Row row, String path) {
        return has(path) ? table.place(row, column(path)) : table.sheet().place(row, null);
    }

    public List<String> paths() {
        return List.copyOf(byPath.keySet());
    }

    /** Those that are read, and those that already have their warning. */
    public Collection<Integer> used() {
        return Stream.concat(byPath.values().stream(), passedOver.stream()).toList();
    }

    public Table table() {
        return table;
    }
}
