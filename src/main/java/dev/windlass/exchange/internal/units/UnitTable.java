package dev.windlass.exchange.internal.units;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.Rating;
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
public final class UnitTable {
    private static final Pattern NUMBERED = Pattern.compile("(.*)\\.(\\d+)\\.\\w+");
    private static final String POLYNOMIAL = "cost";

    private final Table table;
    private final UnitColumns layout;
    private final Columns columns;
    private final Numbers numbers;
    private final CommitmentColumns commitment;
    private final FuelCurves fuel;

    /** Cells that are filled together or not at all, so that a gap never counts as 0. */
    private final Map<String, List<String>> groups = new TreeMap<>();

    private UnitTable(Table table, Features features) {
        this.table = table;
        this.layout = new UnitColumns(table, features);
        this.columns = layout.columns();
        this.numbers = columns.numbers();
        this.commitment = new CommitmentColumns(columns);
        this.fuel = new FuelCurves(columns, numbers, layout.fuelMakesCost());
        columns.paths().stream()
                .filter(path -> UnitColumns.isField(path) && !path.equals(UnitNames.ZONES))
                .forEach(path -> groups.computeIfAbsent(group(path), key -> new ArrayList<>())
                        .add(path));
    }

    /** @return whether the table has costs */
    public static boolean read(Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(sheet, upload, UnitNames.known(draft.features()));
        ItemList.UNITS.checkCount(table.size(), upload.limits());
        UnitTable reader = new UnitTable(table, draft.features());
        if (!reader.columns.has("id")) {
            upload.warn("No column names the units, so they are called G1, G2 and so on.");
        }
        ArrayNode units = draft.dispatchCase().putArray("units");
        Roster roster = new Roster(reader.columns);
        for (int i = 0; i < table.size(); i++) {
            int index = i;
            Row row = table.row(i);
            for (String id : roster.ids(
                    row, reader.columns.has("id") ? reader.columns.name(row, "id") : ItemList.UNITS.idAt(i))) {
                draft.origin("/case/units/" + units.size(), path -> reader.place(table.row(index), path));
                reader.read(row, units.addObject().put("id", id));
                ItemList.UNITS.checkCount(units.size(), upload.limits());
            }
        }
        if (units.isEmpty()) {
            upload.fault(table.headerPlace(), "No unit is in service: every row's status or count leaves it out.");
        }
        roster.warn();
        reader.fuel.warn(draft);
        return reader.fuel.givesCost() || reader.columns.paths().stream().anyMatch(path -> path.startsWith("cost."));
    }

    /** Named so that they sort into a list's order, and a ramp for both directions comes before those for one. */
    private static String group(String path) {
        Matcher numbered = NUMBERED.matcher(path);
        if (numbered.matches()) {
            return numbered.group(1) + "#" + (10_000 + Integer.parseInt(numbered.group(2)));
        }
        return path.startsWith("commitment.") ? path : path.replaceFirst("(\\.(valve|exp))[A-Z].*|\\.\\w+", "$1");
    }

    private void read(Row row, ObjectNode unit) {
        boolean hasPoints = groups.entrySet().stream()
                .anyMatch(group -> group.getKey().startsWith("cost.points") && anyFilled(row, group.getValue()));
        double ratedMw = LimitColumns.put(columns, numbers, row, unit);
        groups.forEach((group, paths) -> {
            if (unit.has(group) && !group.startsWith(UnitNames.RAMP)) {
                return;
            }
            if (anyFilled(row, paths) || (group.equals(POLYNOMIAL) && !hasPoints)) {
                ObjectNode holder = holder(unit, group, paths.get(0));
                paths.forEach(path -> put(holder, Draft.lastStep(path), figure(row, path, ratedMw)));
            }
        });
        if (columns.filled(row, UnitNames.ZONES)) {
            readZones(row, unit);
        }
        if (columns.filled(row, "bus")) {
            unit.put("bus", columns.bus(row, "bus"));
        }
        fuel.complete(row, unit, ratedMw);
        StartFuel.complete(columns, numbers, row, unit);
        commitment.complete(row, unit);
    }

    private double figure(Row row, String path, double ratedMw) {
        // PyPSA leaves a cell empty where its default of 0 holds.
        if (!columns.filled(row, path)
                && columns.heading(path).text().matches("marginal_cost(_quadratic)?|stand_by_cost")
                && Rating.isNominal(columns, LimitColumns.size(columns))) {
            table.upload().warn("Empty cells for costs were read as 0, as in PyPSA.");
            return 0;
        }
        return Numbers.scaled(columns.number(numbers, row, path), layout.isPerRating(path) ? ratedMw : 1);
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
