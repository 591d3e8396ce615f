package dev.windlass.exchange.cases;

import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.internal.equipment.BusTable;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Leaf;
import dev.windlass.exchange.internal.periods.PeriodNames;
import dev.windlass.exchange.table.CellText;
import dev.windlass.model.Algorithm;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Lays a request out as the sheets that {@link WorkbookImport} reads back the same. Every field has its place, filled or
 * not, except that a plain case is spared those of each {@link Feature} and of penalties, forecasts and their risks.
 */
public final class CaseWorkbook {
    private static final Map<String, String> UNITS = Map.of(
            "constant",
            "per h",
            "linear",
            "per MWh",
            "quadratic",
            "per MW²h",
            "valveAmplitude",
            "per h",
            "valveFrequency",
            "rad/MW",
            "expAmplitude",
            "per h",
            "expRate",
            "1/MW",
            "cost",
            "per h");

    private static final Pattern NOT_PLAIN =
            Pattern.compile("case\\.(penalties|renewableCosts)\\..*|study\\.uncoveredProbability");

    private final DispatchCase dispatchCase;
    private final ObjectNode tree;
    private final boolean full;

    private CaseWorkbook(Request request, boolean alwaysFull) {
        dispatchCase = request.dispatchCase();
        tree = Json.MAPPER.valueToTree(request.withCase(withoutLosses(dispatchCase)));
        full = alwaysFull
                || !dispatchCase.storage().isEmpty()
                || !dispatchCase.forecasts().isEmpty()
                || fillsMoreThanPlain(tree, Leaf.OF_REQUEST)
                || Arrays.stream(ItemList.values())
                        .anyMatch(list ->
                                items(list).valueStream().anyMatch(item -> fillsMoreThanPlain(item, list.leaves())));
    }

    public static List<Grid> of(Request request) {
        return of(request, false);
    }

    /** @param full whether even a plain case gets every field's place */
    public static List<Grid> of(Request request, boolean full) {
        return new CaseWorkbook(request, full).sheets();
    }

    private List<Grid> sheets() {
        List<Grid> sheets = new ArrayList<>(List.of(
                settings(),
                records(Part.UNITS, ItemList.UNITS),
                periods(),
                records(Part.WIND, ItemList.WIND_FARMS),
                records(Part.SOLAR, ItemList.SOLAR_PLANTS),
                MatrixGrids.losses(dispatchCase.losses(), ItemList.ids(tree, ItemList.UNITS)),
                MatrixGrids.correlation(dispatchCase.correlation(), ItemList.sourceIds(tree))));
        if (full) {
            // Before the matrices, which are seldom used.
            sheets.addAll(
                    sheets.size() - 2,
                    List.of(
                            records(Part.FORECASTS, ItemList.FORECASTS),
                            records(Part.STORAGE, ItemList.STORAGE),
                            BusTable.grid(Part.BUSES.title(), dispatchCase),
                            records(Part.LINES, ItemList.LINES),
                            records(Part.LINKS, ItemList.LINKS)));
        }
        return List.copyOf(sheets);
    }

    private static boolean isPlain(String path) {
        return Feature.of(path).isEmpty() && !NOT_PLAIN.matcher(path).matches();
    }

    private static boolean fillsMoreThanPlain(JsonNode item, List<Leaf> leaves) {
        return leaves.stream()
                .anyMatch(leaf -> !item.at(Draft.pointer(leaf.path())).isMissingNode() && !isPlain(leaf.path()));
    }

    private List<Leaf> shown(List<Leaf> leaves) {
        return leaves.stream().filter(leaf -> full || isPlain(leaf.path())).toList();
    }

    private JsonNode items(ItemList list) {
        return tree.at(list.pointer());
    }

    /** A loss matrix may have millions of figures, which are better not held as a tree. */
    private static DispatchCase withoutLosses(DispatchCase c) {
        return new DispatchCase(
                c.demandMw(),
                c.periodMinutes(),
                c.startTime(),
                c.pricePerMwh(),
                c.currency(),
                c.emissionUnit(),
                c.emissionCapPerHour(),
                c.emissionCapTotal(),
                null,
                null,
                c.units(),
                c.windFarms(),
                c.solarPlants(),
                c.storage(),
                c.reserveMw(),
                c.penalties(),
                c.network(),
                c.forecasts(),
                c.renewableCosts());
    }

    private Grid settings() {
        List<Leaf> leaves = shown(Leaf.OF_REQUEST).stream()
                .filter(leaf -> !leaf.path().endsWith(PeriodNames.DEMAND))
                .toList();
        if (full
                && !dispatchCase.hasCommitment()
                && tree.at("/solver/gap").asDouble()
                        == SolverSettings.of(Algorithm.AUTO).gap()) {
            tree.withObjectProperty("solver").remove("gap"); // So that the default follows, if commitment is filled in.
        }
        return new Grid(
                Part.SETTINGS.title(),
                List.of("Setting", "Value"),
                leaves.size(),
                i -> Arrays.asList(
                        SettingsTable.nameOf(leaves.get(i)),
                        cell(tree, leaves.get(i), leaves.get(i).path())));
    }

    private Grid records(Part part, ItemList kind) {
        List<Leaf> leaves = kind == ItemList.FORECASTS ? ForecastSheet.LEAVES : shown(kind.leaves());
        JsonNode items = items(kind);
        Map<String, Leaf> columns = new LinkedHashMap<>();
        leaves.stream().filter(leaf -> !leaf.path().contains("#")).forEach(leaf -> columns.put(leaf.path(), leaf));
        for (String list : leaves.stream()
                .map(Leaf::path)
                .filter(path -> path.contains("#"))
                .map(path -> path.substring(0, path.indexOf(".#")))
                .distinct()
                .toList()) {
            int longest = items.valueStream()
                    .mapToInt(item -> item.at(Draft.pointer(list)).size())
                    .max()
                    .orElse(0);
            for (int k = 0; k < Math.max(2, longest); k++) {
                String index = Integer.toString(k);
                leaves.stream()
                        .filter(leaf -> leaf.path().startsWith(list + ".#"))
                        .forEach(leaf -> columns.put(leaf.path().replace("#", index), leaf));
            }
        }
        return new Grid(
                part.title(),
                columns.keySet().stream().map(CaseWorkbook::heading).toList(),
                items.size(),
                i -> {
                    List<@Nullable Object> row = new ArrayList<>();
                    columns.forEach((path, leaf) -> row.add(cell(items.get(i), leaf, path)));
                    return row;
                });
    }

    /** Lists count from 1 in headings. A unit is added where the field's name has none. */
    private static String heading(String path) {
        String name = Pattern.compile("(?<=\\.)\\d+(?=\\.)")
                .matcher(path)
                .replaceAll(index -> Integer.toString(Integer.parseInt(index.group()) + 1));
        String unit = path.startsWith("commitment.") ? null : UNITS.get(Draft.lastStep(path));
        return unit == null ? name : name + " (" + unit + ")";
    }

    private Grid periods() {
        Map<String, JsonNode> series = new LinkedHashMap<>();
        PeriodNames.FIELDS.stream()
                .filter(field -> full || isPlain(field))
                .forEach(field -> series.put(field, tree.path("case").path(field)));
        for (ItemList kind : List.of(
                ItemList.WIND_FARMS, ItemList.SOLAR_PLANTS, ItemList.FORECASTS, ItemList.STORAGE, ItemList.UNITS)) {
            for (JsonNode item : items(kind)) {
                kind.leaves().stream()
                        .filter(leaf -> item.at(Draft.pointer(leaf.path())).size() > 1)
                        .forEach(leaf -> series.put(
                                CellText.protect(item.path("id").asString()) + ": " + leaf.path(),
                                item.at(Draft.pointer(leaf.path()))));
            }
        }
        Map<String, JsonNode> quantiles = ForecastSheet.quantileColumns(dispatchCase);
        series.putAll(quantiles);
        return new Grid(
                Part.PERIODS.title(),
                Stream.concat(Stream.of("period"), series.keySet().stream()).toList(),
                dispatchCase.periods(),
                t -> {
                    List<@Nullable Object> row = new ArrayList<>(List.of(t + 1));
                    series.forEach((name, values) -> row.add(
                            values.size() > 1 || name.equals(PeriodNames.DEMAND) || quantiles.containsKey(name)
                                    ? values.get(t).asDouble()
                                    : null));
                    return row;
                });
    }

    /** A series stands here if it has one value, and among the periods otherwise. */
    private static @Nullable Object cell(JsonNode item, Leaf leaf, String path) {
        String pointer = Draft.pointer(path);
        JsonNode value = item.at(pointer);
        if (value.isMissingNode()) {
            JsonNode parent = item.at(pointer.substring(0, pointer.lastIndexOf('/')));
            return leaf.zeroWhenAbsent() && parent.isObject() && !parent.has("points") ? 0 : null;
        } else if (value.isArray()) {
            return value.size() == 1 ? value.get(0).asDouble() : null;
        } else if (value.isBoolean()) {
            return value.asBoolean();
        } else if (leaf.type() == long.class && Math.abs(value.asDouble()) >= 1e15) {
            return value.asString(); // A spreadsheet keeps 15 digits of a number.
        }
        if (ItemTable.namesBus(path)) {
            return CellText.protectFully(value.asString());
        }
        return value.isNumber() ? Double.valueOf(value.asDouble()) : CellText.protect(value.asString());
    }
}
