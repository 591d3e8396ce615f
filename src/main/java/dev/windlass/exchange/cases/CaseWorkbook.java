package dev.windlass.exchange.cases;

import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.table.CellText;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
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

/** Lays a request out as the sheets that {@link WorkbookImport} reads back the same. Every field has its place, filled or not. */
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

    private CaseWorkbook() {}

    public static List<Grid> of(Request request) {
        DispatchCase dispatchCase = request.dispatchCase();
        ObjectNode tree = Json.MAPPER.valueToTree(request.withCase(withoutLosses(dispatchCase)));
        List<String> units = dispatchCase.units().stream().map(Unit::id).toList();
        List<String> sources = Stream.concat(
                        dispatchCase.windFarms().stream().map(WindFarm::id),
                        dispatchCase.solarPlants().stream().map(SolarPlant::id))
                .toList();
        return List.of(
                settings(tree),
                records(Part.UNITS, Leaf.OF_UNIT, tree.at("/case/units")),
                periods(tree, dispatchCase.periods()),
                records(Part.WIND, Leaf.OF_FARM, tree.at("/case/windFarms")),
                records(Part.SOLAR, Leaf.OF_PLANT, tree.at("/case/solarPlants")),
                MatrixGrids.losses(dispatchCase.losses(), units),
                MatrixGrids.correlation(dispatchCase.correlation(), sources));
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
                c.solarPlants());
    }

    private static Grid settings(ObjectNode tree) {
        List<Leaf> leaves = Leaf.OF_REQUEST.stream()
                .filter(leaf -> !leaf.path().endsWith(PeriodNames.DEMAND))
                .toList();
        return new Grid(
                Part.SETTINGS.title(),
                List.of("Setting", "Value"),
                leaves.size(),
                i -> Arrays.asList(
                        leaves.get(i).path().replace("case.", ""),
                        cell(tree, leaves.get(i), leaves.get(i).path())));
    }

    private static Grid records(Part part, List<Leaf> leaves, JsonNode items) {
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
        String unit = UNITS.get(Draft.lastStep(path));
        return unit == null ? name : name + " (" + unit + ")";
    }

    private static Grid periods(ObjectNode tree, int periods) {
        Map<String, JsonNode> series = new LinkedHashMap<>();
        PeriodNames.FIELDS.forEach(field -> series.put(field, tree.path("case").path(field)));
        for (SourceKind kind : SourceKind.values()) {
            for (JsonNode source : tree.path("case").path(kind.list())) {
                kind.leaves().stream()
                        .filter(leaf -> source.at(Draft.pointer(leaf.path())).size() > 1)
                        .forEach(leaf -> series.put(
                                CellText.protect(source.path("id").asString()) + ": " + leaf.path(),
                                source.at(Draft.pointer(leaf.path()))));
            }
        }
        return new Grid(
                Part.PERIODS.title(),
                Stream.concat(Stream.of("period"), series.keySet().stream()).toList(),
                periods,
                t -> {
                    List<@Nullable Object> row = new ArrayList<>(List.of(t + 1));
                    series.forEach((name, values) -> row.add(
                            values.size() > 1 || name.equals(PeriodNames.DEMAND)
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
        return value.isNumber() ? Double.valueOf(value.asDouble()) : CellText.protect(value.asString());
    }
}
