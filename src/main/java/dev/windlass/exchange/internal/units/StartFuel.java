package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Start costs from the fuel that a hot, a warm and a cold start burn, on top of any cost without fuel. */
final class StartFuel {
    /** Each ends in the number of a tier, from 1 for hot to 3 for cold. */
    private static final String HEAT = "commitment.startHeat.";

    private static final String AFTER = "commitment.startHeatAfterHours.";
    private static final List<String> TIERS = List.of("hot", "warm", "cold");
    private static final Pattern OWN = Pattern.compile("commitment\\.startHeat(AfterHours)?\\.[123]");
    private static final Pattern USUAL =
            Pattern.compile("(hot|warm|cold)?start(?:up)?(heat|fuel|time)(hot|warm|cold)?(mm?btu|gj|hrs?|h)?");

    private record Tier(double afterHours, double heat) {}

    private StartFuel() {}

    static Optional<String> findOwn(Heading heading) {
        return Optional.of(heading.name()).filter(OWN.asMatchPredicate());
    }

    private static Optional<String> find(Heading heading) {
        Matcher usual = USUAL.matcher(heading.key());
        if (!usual.matches() || (usual.group(2).equals("time") && usual.group(1) == null && usual.group(3) == null)) {
            return Optional.empty();
        }
        String tier = Objects.requireNonNullElse(usual.group(1), Objects.requireNonNullElse(usual.group(3), "hot"));
        return Optional.of((usual.group(2).equals("time") ? AFTER : HEAT) + (TIERS.indexOf(tier) + 1));
    }

    static boolean holds(String path) {
        return path.startsWith(HEAT) || path.startsWith(AFTER);
    }

    static boolean isGiven(Columns columns) {
        return columns.paths().stream().anyMatch(path -> path.startsWith(HEAT));
    }

    static void bind(Columns columns, Features features) {
        Map<String, List<Integer>> spare = columns.spare(StartFuel::find);
        if (!isGiven(columns) && spare.keySet().stream().noneMatch(path -> path.startsWith(HEAT))) {
            return;
        } else if (!features.wants(Feature.COMMITMENT)) {
            spare.values()
                    .forEach(found ->
                            found.forEach(column -> columns.passOver(column, Feature.COMMITMENT.ignored("column"))));
            return;
        }
        boolean costLeavesOutFuel = columns.paths().stream()
                .filter(path -> path.startsWith("commitment.startCosts."))
                .allMatch(path ->
                        path.endsWith(".1.cost") && columns.heading(path).key().startsWith("nonfuel"));
        if (costLeavesOutFuel) {
            columns.adopt(spare);
        } else {
            spare.values()
                    .forEach(
                            found -> found.forEach(
                                    column -> columns.passOver(
                                            column,
                                            "The column was not read, since the start cost may include the fuel. If it does not, head it Non-fuel start cost.")));
        }
    }

    static void convert(Columns columns, Conversion conversion) {
        if (isGiven(columns) && !columns.has(FuelColumns.PRICE)) {
            columns.paths().stream().filter(StartFuel::holds).forEach(path -> {
                int column = columns.column(path);
                columns.drop(path);
                columns.passOver(
                        column, "The column was not read, since a start's fuel needs a heat rate and a fuel price.");
            });
        }
        List<String> heats = columns.paths().stream()
                .filter(path -> path.startsWith(HEAT))
                .sorted()
                .toList();
        for (String path : columns.paths().stream().filter(StartFuel::holds).toList()) {
            Matcher usual = USUAL.matcher(columns.heading(path).key());
            String unit = columns.unit(path).isEmpty() && usual.matches() && usual.group(4) != null
                    ? usual.group(4)
                    : columns.unit(path);
            columns.scale(
                    path,
                    path.startsWith(AFTER)
                            ? conversion.factor("afterHoursOff", unit, Place.FILE)
                            : Heat.of(
                                    unit.isEmpty()
                                            ? FuelColumns.bareHeat(columns).toLowerCase(Locale.ROOT)
                                            : unit.replaceFirst("/start$", "")));
        }
        heats.stream()
                .skip(1)
                .map(Draft::lastStep)
                .forEach(tier -> columns.require(
                        AFTER + tier,
                        "Start time " + TIERS.get(Integer.parseInt(tier) - 1)
                                + " (h), with the time off from which that start applies"));
        if (heats.size() > 1) {
            columns.table()
                    .upload()
                    .warn("Each start time was read as the hours off from which that start's fuel is burnt.");
        }
    }

    /** Adds to the start cost that the unit has so far. */
    static void complete(Columns columns, Numbers numbers, Row row, ObjectNode unit) {
        List<Tier> tiers = new ArrayList<>();
        double minDown = unit.at("/commitment/minDownHours").asDouble(0);
        for (int number = 1; number <= TIERS.size(); number++) {
            if (columns.filled(row, HEAT + number)) {
                double after = columns.has(AFTER + number) ? columns.number(numbers, row, AFTER + number) : 0;
                // No start comes before the down time is over, so a tier that has been passed by then never applies.
                tiers.removeIf(earlier -> after <= Math.max(earlier.afterHours, minDown));
                tiers.add(new Tier(after, columns.number(numbers, row, HEAT + number)));
            }
        }
        if (tiers.isEmpty()) {
            return;
        }
        double withoutFuel = unit.at("/commitment/startCosts/0/cost").asDouble(0);
        double price = columns.number(numbers, row, FuelColumns.PRICE);
        ObjectNode commitment = unit.withObjectProperty("commitment");
        ArrayNode costs = commitment.putArray("startCosts");
        for (Tier tier : tiers) {
            double after = costs.isEmpty() ? 0 : tier.afterHours;
            costs.addObject()
                    .set("afterHoursOff", Draft.number(after))
                    .set("cost", FuelCurves.tidy(withoutFuel + price * tier.heat));
        }
        if (columns.filled(row, FuelColumns.EMISSION) && !commitment.has("startEmission")) {
            commitment.set(
                    "startEmission",
                    FuelCurves.tidy(tiers.get(0).heat * columns.number(numbers, row, FuelColumns.EMISSION)));
            columns.table().upload().warn("A start's emission is that of the fuel for the unit's warmest start.");
        }
    }
}
