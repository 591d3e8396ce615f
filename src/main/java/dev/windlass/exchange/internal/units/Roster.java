package dev.windlass.exchange.internal.units;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Notes;
import dev.windlass.exchange.internal.fields.ServiceStatus;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Which rows of a table of units count, and how many times. */
final class Roster {
    static final String COUNT = "unitCount";
    static final List<String> FIELDS = List.of(ItemTable.IN_SERVICE, COUNT);

    private static final String INITIAL_STATUS = "commitment.initialStatus";
    private static final Vocabulary USUAL = new Vocabulary(FIELDS, """
            inService status unitstatus genstatus generatorstatus operatingstatus active online enabled inuse inoperation onoff
            unitCount count units nunits numunits numberofunits noofunits nrofunits ngen numberofgenerators quantity qty
            """);
    private static final Predicate<String> KINDS = Words.any("fuel|type|carrier|technology|category|source|resource");
    private static final Predicate<String> NOT_THERMAL =
            Words.any("\\w*wind|solar|\\w*pv|csp|hydro|ror|storage|battery");

    private final Columns columns;
    private final Table table;
    private final List<Integer> kinds;
    private final Notes notes = new Notes();

    Roster(Columns columns) {
        this.columns = columns;
        this.table = columns.table();
        kinds = IntStream.range(0, table.width())
                .filter(column -> KINDS.test(table.heading(column).text()))
                .boxed()
                .toList();
    }

    static void bind(Columns columns, Features features) {
        Table table = columns.table();
        columns.adopt(columns.spare(USUAL::find));
        columns.unbound()
                .filter(column -> !columns.has(ItemTable.IN_SERVICE) && holdsStatus(table, column))
                .findFirst()
                .ifPresent(column -> {
                    columns.ask(
                            column,
                            "This may say which units are in service. Confirm that, or ignore the column, with the option column.",
                            List.of(ItemTable.IN_SERVICE));
                });
        IntStream.range(0, table.width())
                .filter(column -> !columns.has(ItemTable.IN_SERVICE)
                        && table.assigned(column).isEmpty()
                        && table.heading(column).text().matches("(?i)availab(le|ility)"))
                .filter(column -> table.rows()
                        .allMatch(row -> CellText.truth(row.text(column)).isPresent()))
                .findFirst()
                .ifPresent(column -> {
                    columns.drop("availableMw");
                    columns.put(ItemTable.IN_SERVICE, column);
                    table.explain(column, "The column holds only yes and no, so it was read as a status.");
                });
        if (columns.has(ItemTable.IN_SERVICE)
                && !columns.isAssigned(ItemTable.IN_SERVICE)
                && mayBeInitial(columns, features)) {
            columns.ask(
                    columns.column(ItemTable.IN_SERVICE),
                    "The status may say whether a unit is in service at all, or only how it starts the day. Say which with the option column.",
                    List.of(ItemTable.IN_SERVICE, INITIAL_STATUS));
        }
        if (columns.has(COUNT) && !columns.isAssigned(COUNT)) {
            int column = columns.column(COUNT);
            if (table.rows()
                    .anyMatch(row -> TimeColumns.whole(row.text(column)) < 0
                            && !row.text(column).isEmpty())) {
                columns.drop(COUNT);
            } else if (table.rows().anyMatch(row -> TimeColumns.whole(row.text(column)) != 1)) {
                columns.ask(
                        column,
                        "A row may stand for several units. If its limits and costs are those of one, make this the unitCount with the option column; if they are the total, ignore it.",
                        List.of(COUNT));
            }
        }
    }

    /** Words such as off and retired tell a status under any heading, but 0 and no do not. */
    private static boolean holdsStatus(Table table, int column) {
        boolean named = table.heading(column).key().contains("status");
        return table.rows()
                        .allMatch(
                                row -> ServiceStatus.of(row.text(column), false).isPresent())
                && table.rows()
                        .map(row -> row.text(column))
                        .anyMatch(text -> ServiceStatus.of(text, false).equals(Optional.of(false))
                                && (named || !text.matches("(?i)[0.,]+|no?|false")));
    }

    private static boolean mayBeInitial(Columns columns, Features features) {
        int column = columns.column(ItemTable.IN_SERVICE);
        boolean inHours =
                columns.table().rows().anyMatch(row -> row.text(column).matches("[-−]\\d.*"));
        boolean open = features.wants(Feature.COMMITMENT)
                && !columns.has(INITIAL_STATUS)
                && !columns.has("commitment.initiallyOn")
                && columns.heading(ItemTable.IN_SERVICE).key().matches(".*status|online|onoff")
                && columns.table()
                        .rows()
                        .anyMatch(row -> CellText.truth(row.text(column)).equals(Optional.of(false)));
        return open || inHours;
    }

    /** The ids of the units that a row stands for; none if it is out of service. */
    List<String> ids(Row row, String id) {
        if (columns.has(ItemTable.IN_SERVICE)) {
            Optional<Boolean> runs = ServiceStatus.of(row.text(columns.column(ItemTable.IN_SERVICE)), false);
            if (runs.isEmpty()) {
                notes.add("A status that is neither on nor off was taken as in service", id);
            } else if (!runs.get()) {
                notes.add("Units that are out of service were left out", id);
                return List.of();
            }
        }
        if (kinds.stream().anyMatch(column -> NOT_THERMAL.test(row.text(column)))
                && !columns.filled(row, "availableMw")) {
            notes.add(
                    "Wind, sun, water and storage were read as units that can give their maximum at any time. Give them an availableMw for each period, or remove them",
                    id);
        }
        int count = columns.has(COUNT) ? TimeColumns.whole(row.text(columns.column(COUNT))) : 1;
        if (count < 0) {
            table.upload()
                    .fault(
                            columns.place(row, COUNT),
                            quoted(row.text(columns.column(COUNT))) + " is not a number of units.");
        } else if (count == 0) {
            notes.add("Rows that count 0 units were left out", id);
        }
        return count == 1
                ? List.of(id)
                : IntStream.rangeClosed(1, count).mapToObj(k -> id + "-" + k).toList();
    }

    void warn() {
        notes.warn(table.upload());
    }
}
