package dev.windlass.exchange.internal.fields;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each item of a list, and a column for each field. An empty cell leaves its field out. */
public final class ItemTable {
    /** A column that says which rows count. */
    public static final String IN_SERVICE = "inService";

    /** One period of a series that runs along the row, which is left to the completion. */
    private static final Pattern BY_PERIOD = Pattern.compile("\\w+\\.\\d+");

    private final ItemList list;
    private final Table table;
    private final Columns columns;
    private final Draft draft;
    private final Notes notes = new Notes();

    private ItemTable(ItemList list, Columns columns, Draft draft) {
        this.list = list;
        this.table = columns.table();
        this.columns = columns;
        this.draft = draft;
    }

    /** Empty for a sheet of headings alone, as a template has. */
    public static Optional<ItemTable> open(
            ItemList list, Sheet sheet, Function<Heading, Optional<String>> names, Draft draft, Features features) {
        Table table = new Table(sheet, draft.upload(), features.known(names));
        if (table.size() == 0) {
            return Optional.empty();
        }
        Columns columns = Columns.bind(table, names, list.fields(), features);
        Conversion conversion = new Conversion(draft.upload(), false);
        columns.paths().stream()
                .filter(path -> !path.equals("id") && !path.equals(IN_SERVICE) && !namesBus(path))
                .forEach(path -> columns.convert(path, conversion));
        return Optional.of(new ItemTable(list, columns, draft));
    }

    public static boolean namesBus(String path) {
        return path.equals("bus") || path.equals("from") || path.equals("to");
    }

    public Columns columns() {
        return columns;
    }

    public Upload upload() {
        return table.upload();
    }

    /** Adds an item to a warning that names all for which it holds. */
    public void note(String note, ObjectNode item) {
        notes.add(note, item.path("id").asString());
    }

    /** Takes out of an item the figure of a column that is no field of its own. */
    public static OptionalDouble take(ObjectNode item, String path) {
        return item.has(path) ? OptionalDouble.of(item.remove(path).doubleValue()) : OptionalDouble.empty();
    }

    /** @param completion works out the fields that other columns imply, and says whether to keep the item */
    public void read(BiPredicate<Row, ObjectNode> completion) {
        table.endWith(columns.used());
        table.accountFor(columns.used(), Topic.OF_ITEMS);
        upload().stopIfFaulty();
        if (!columns.has("id")) {
            upload().warn("No column names the " + list.noun() + "s, so they are called " + list.idAt(0) + ", "
                    + list.idAt(1) + " and so on.");
        }
        Numbers numbers = columns.numbers();
        List<String> paths = columns.paths().stream()
                .filter(path -> !path.equals("id")
                        && !path.equals(IN_SERVICE)
                        && !BY_PERIOD.matcher(path).matches())
                .toList();
        ArrayNode items = list.in(draft);
        for (int i = 0; i < table.size(); i++) {
            int index = i;
            Row row = table.row(i);
            ObjectNode item = items.objectNode().put("id", id(row, i));
            if (columns.has(IN_SERVICE) && !isInService(row)) {
                note("Rows that are out of service were left out", item);
                continue;
            }
            List<String> gaps = fill(item, row, paths, numbers);
            if (completion.test(row, item)) {
                gaps.forEach(path -> note(
                        "The column " + quoted(columns.heading(path).text())
                                + " has no value, and so does not apply, for",
                        item));
                draft.origin(
                        list.pointer() + "/" + items.size(),
                        path -> columns.place(table.row(index), path.replaceFirst("\\.\\d+$", "")));
                list.checkCount(items.add(item).size(), upload().limits());
            }
        }
        notes.warn(upload());
    }

    private boolean isInService(Row row) {
        return ServiceStatus.of(row.text(columns.column(IN_SERVICE)), list == ItemList.LINES || list == ItemList.LINKS)
                .orElseGet(() -> columns.truth(row, IN_SERVICE));
    }

    private String id(Row row, int index) {
        if (!columns.has("id")) {
            return list.idAt(index);
        }
        return list == ItemList.BUSES ? columns.bus(row, "id") : columns.name(row, "id");
    }

    /** @return the fields whose empty cell is worth a warning, which one in a template's column is not */
    private List<String> fill(ObjectNode item, Row row, List<String> paths, Numbers numbers) {
        List<String> gaps = new ArrayList<>();
        for (String path : paths) {
            if (!columns.filled(row, path)) {
                gaps.add(path);
            } else if (namesBus(path)) {
                item.put(path, columns.bus(row, path));
            } else {
                list.put(item, path, columns.number(numbers, row, path));
            }
        }
        // A source's series are left empty here when they stand among the periods.
        boolean isSource = list == ItemList.WIND_FARMS || list == ItemList.SOLAR_PLANTS || list == ItemList.FORECASTS;
        gaps.removeIf(path -> isSource || columns.hasOwnHeading(path) || Rating.isShare(columns.heading(path)));
        return gaps;
    }
}
