package dev.windlass.exchange.cases;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.ProhibitedZone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each thermal unit. */
final class UnitTable {
    private static final Pattern NUMBERED = Pattern.compile("(.*)\\.(\\d+)\\.\\w+");
    private static final String POLYNOMIAL = "cost";

    private final Table table;
    private final Columns columns;
    private final Numbers numbers;
    private final CommitmentColumns commitment;

    /** Cells that are filled together or not at all, so that a gap never counts as 0. */
    private final Map<String, List<String>> groups = new TreeMap<>();

    private UnitTable(Table table, Features features) {
        this.table = table;
        this.columns = UnitColumns.of(table, features);
        this.numbers = columns.numbers();
        this.commitment = new CommitmentColumns(columns);
        columns.paths().stream()
                .filter(path -> UnitColumns.holdsFigures(path) && !path.equals(UnitNames.ZONES))
                .forEach(path -> groups.computeIfAbsent(group(path), key -> new ArrayList<>())
                        .add(path));
    }

    /** @return whether the table has costs */
    static boolean read(Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(sheet, upload, draft.features().known(UnitNames::find));
        ItemList.UNITS.checkCount(table.size(), upload.limits());
        UnitTable reader = new UnitTable(table, draft.features());
        if (!reader.columns.has("id")) {
            upload.warn("No column names the units, so they are called G1, G2 and so on.");
        }
        ArrayNode units = draft.dispatchCase().putArray("units");
        for (int i = 0; i < table.size(); i++) {
            int index = i;
            reader.read(table.row(i), i, units.addObject());
            draft.origin("/case/units/" + i, path -> reader.place(table.row(index), path));
        }
        return reader.columns.paths().stream().anyMatch(path -> path.startsWith("cost."));
    }

    /** Named so that they sort into a list's order, and a ramp for both directions comes before those for one. */
    private static String group(String path) {
        Matcher numbered = NUMBERED.matcher(path);
        if (numbered.matches()) {
            return numbered.group(1) + "#" + (10_000 + Integer.parseInt(numbered.group(2)));
        }
        return path.startsWith("commitment.") ? path : path.replaceFirst("(\\.(valve|exp))[A-Z].*|\\.\\w+", "$1");
    }

    private void read(Row row, int index, ObjectNode unit) {
        unit.put("id", columns.has("id") ? columns.name(row, "id") : "G" + (index + 1));
        boolean hasPoints = groups.entrySet().stream()
                .anyMatch(group -> group.getKey().startsWith("cost.points") && anyFilled(row, group.getValue()));
        put(unit, "minMw", columns.number(numbers, row, "minMw"));
        put(unit, "maxMw", columns.number(numbers, row, "maxMw"));
        groups.forEach((group, paths) -> {
            if (unit.has(group) && !group.startsWith(UnitNames.RAMP)) {
                return;
            }
            if (anyFilled(row, paths) || (group.equals(POLYNOMIAL) && !hasPoints)) {
                ObjectNode holder = holder(unit, group, paths.get(0));
                paths.forEach(path -> put(holder, Draft.lastStep(path), columns.number(numbers, row, path)));
            }
        });
        if (columns.filled(row, UnitNames.ZONES)) {
            readZones(row, unit);
        }
        if (columns.filled(row, "bus")) {
            unit.put("bus", columns.bus(row, "bus"));
        }
        commitment.complete(row, unit);
    }

    private static ObjectNode holder(ObjectNode unit, String group, String path) {
        int mark = group.indexOf('#');
        if (mark < 0) {
            return Draft.parent(unit, path);
        }
        String list = group.substring(0, mark);
        return Draft.parent(unit, list).withArrayProperty(Draft.lastStep(list)).addObject();
    }

    private static void put(ObjectNode holder, String field, double value) {
        for (String name :
                field.equals(UnitNames.RAMP) ? List.of("rampUpMwPerHour", "rampDownMwPerHour") : List.of(field)) {
            ItemList.UNITS.put(holder, name, value);
        }
    }

    private void readZones(Row row, ObjectNode unit) {
        String text = row.text(columns.column(UnitNames.ZONES));
        List<ProhibitedZone> zones = ZoneText.read(text, columns.factor(UnitNames.ZONES));
        Draft.checkCount(zones.size(), "zone", "zones", table.upload().limits().zones());
        if (zones.isEmpty()) {
            table.upload()
                    .fault(
                            columns.place(row, UnitNames.ZONES),
                            quoted(text) + " is not a list of zones. Write them as 185-225; 305-335.");
        }
        zones.forEach(zone -> unit.withArrayProperty(UnitNames.ZONES).addPOJO(zone));
    }

    private boolean anyFilled(Row row, List<String> paths) {
        return paths.stream().anyMatch(path -> columns.filled(row, path));
    }

    /** The cell behind a path in the unit's JSON, whose lists count from 0 and skip empty cells. */
    private Place place(Row row, String path) {
        Matcher numbered = NUMBERED.matcher(path);
        Optional<String> cell = !numbered.matches()
                ? Optional.of(path.replaceFirst("\\.0$", "")).filter(columns::has)
                : groups.entrySet().stream()
                        .filter(group ->
                                group.getKey().startsWith(numbered.group(1) + "#") && anyFilled(row, group.getValue()))
                        .skip(Integer.parseInt(numbered.group(2)))
                        .limit(1)
                        .flatMap(group -> group.getValue().stream())
                        .filter(candidate -> candidate.endsWith("." + Draft.lastStep(path)))
                        .findFirst();
        return columns.place(
                row, cell.orElse(path.startsWith(UnitNames.RAMP) ? UnitNames.RAMP : path.replaceFirst("\\..*", "")));
    }
}
