package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Heading;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns that give a unit's fuel use, and settles whether they make its cost. Their factors turn heat into MMBtu. */
final class FuelColumns {
    static final String PRICE = "fuel.price";
    static final String HEAT_RATE = "fuel.heatRate";
    static final String EFFICIENCY = "fuel.efficiency";
    static final String NO_LOAD = "fuel.noLoadHeat";
    static final String VARIABLE = "fuel.variableCost";
    static final String EMISSION = "fuel.emissionFactor";
    /** These three end in the number of a point on the curve. An incremental rate holds up to its point. */
    static final String OUTPUT = "fuel.output.";

    static final String AVERAGE = "fuel.heatRate.";
    static final String INCREMENTAL = "fuel.incrementalHeatRate.";
    static final List<String> FIELDS = List.of(PRICE, HEAT_RATE, EFFICIENCY, NO_LOAD, VARIABLE, EMISSION);

    private static final String LINEAR = "cost.linear";
    /** A heat rate per kWh is in the thousands, and one per MWh near 10. */
    private static final double SURELY_PER_KWH = 500;

    private static final Pattern NUMBERED = Pattern.compile(
            "(?:fuel)?(?:(?<output>output(?:pct|percent|share|point|mw)?|loadpoint)|(?<incremental>hrincr?|incrementalheatrate|heatrateincr?|incheatrate|ihr)|hravg|(?:avg|average)?heatrate(?:avg)?)(?<number>\\d{1,3})");
    private static final Predicate<String> POLLUTANT = Words.any("emissions?|co 2|carbon|nox|so 2");
    private static final Vocabulary USUAL = new Vocabulary(FIELDS, "permwh|eur|usd", """
            fuel.price fuelprice fuelprices fuelcost gasprice
            fuel.heatRate heatrate averageheatrate avgheatrate fullloadheatrate netheatrate incrementalheatrate
            fuel.efficiency efficiency thermalefficiency electricalefficiency netefficiency
            fuel.noLoadHeat noloadheat noloadfuel heatratebase
            fuel.variableCost vom vomcost varom varomcost variableom variableomcost variableoandm varcost nonfuelvariablecost
            """);

    private FuelColumns() {}

    /** By its own path alone. */
    static Optional<String> findOwn(Heading heading) {
        return heading.name().startsWith("fuel.") ? find(heading) : Optional.empty();
    }

    static Optional<String> find(Heading heading) {
        Matcher numbered = NUMBERED.matcher(heading.key());
        if (numbered.matches()) {
            return Optional.of((numbered.group("output") != null
                            ? OUTPUT
                            : numbered.group("incremental") != null ? INCREMENTAL : AVERAGE)
                    + Integer.parseInt(numbered.group("number")));
        } else if (Heat.isPerHeat(heading.unit())
                && (POLLUTANT.test(heading.name()) || Conversion.isMass(heading.unit()))) {
            return Optional.of(EMISSION);
        } else if (Heat.isPerHeat(heading.unit()) && heading.key().matches("fuel(cost)?|cost|price")) {
            return Optional.of(PRICE);
        }
        return USUAL.find(heading);
    }

    static boolean isHeatUse(String path) {
        return path.equals(HEAT_RATE)
                || path.equals(EFFICIENCY)
                || path.startsWith(AVERAGE)
                || path.startsWith(INCREMENTAL);
    }

    /** Whether the cost's own coefficients count heat, as the textbooks' input-output curves do. */
    static boolean curveIsHeat(Columns columns) {
        return !Double.isNaN(heatOfCurve(columns));
    }

    static double heatOfCurve(Columns columns) {
        return columns.paths().stream()
                .filter(path -> path.startsWith("cost."))
                .map(path -> Conversion.numerator(columns.unit(path)))
                .filter(counts -> counts.matches(".*(btu|j|cal)"))
                .mapToDouble(Heat::of)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** @return whether heat times the price goes into the cost */
    static boolean bind(Columns columns) {
        Map<String, List<Integer>> spare = columns.spare(FuelColumns::find);
        Predicate<Predicate<String>> given = kind ->
                Stream.concat(spare.keySet().stream(), columns.paths().stream()).anyMatch(kind);
        if (given.test(path -> isHeatUse(path) && !path.equals(EFFICIENCY))) {
            spare.remove(EFFICIENCY);
        }
        boolean heatCurve = curveIsHeat(columns);
        boolean burns = heatCurve || given.test(FuelColumns::isHeatUse);
        boolean priced = burns && given.test(PRICE::equals);
        boolean mayBePart = columns.has(LINEAR)
                && !columns.isAssigned(LINEAR)
                && columns.heading(LINEAR).key().equals("variablecost");
        boolean fuelCost = columns.has(LINEAR) && columns.heading(LINEAR).key().equals("fuelcost");
        boolean hasCost = !heatCurve
                && columns.paths().stream()
                        .anyMatch(path -> path.startsWith("cost.")
                                && !path.equals("cost.constant")
                                && !(mayBePart && priced && path.equals(LINEAR)));
        boolean makesCost = priced && !hasCost;
        boolean emits = burns
                && given.test(EMISSION::equals)
                && columns.paths().stream().noneMatch(path -> path.startsWith("emission."));
        if (makesCost && mayBePart) {
            columns.rename(LINEAR, VARIABLE);
        }
        if (burns
                && columns.has("emission.linear")
                && columns.unit("emission.linear").isEmpty()
                && columns.heading("emission.linear").key().equals("emissionfactor")) {
            columns.table()
                    .explain(
                            columns.column("emission.linear"),
                            "This was read per MWh of output. If it is per unit of fuel, make it the " + EMISSION
                                    + " with the option column.");
        }
        chooseOnePollutant(columns, spare);
        Predicate<String> wanted = path -> switch (path) {
            case VARIABLE ->
                makesCost || fuelCost || (!hasCost && !given.test(use -> isHeatUse(use) || use.equals(PRICE)));
            case EMISSION -> emits;
            case PRICE -> makesCost || (priced && StartFuel.isGiven(columns));
            default -> (makesCost || emits) && !heatCurve;
        };
        String why = hasCost
                ? "The column was not read, since other columns give the cost. If it should count, ignore those with the option column."
                : "The column was not read, since a cost needs both a heat rate or efficiency, and a fuel price.";
        columns.adopt(spare);
        for (String path : columns.paths().stream()
                .filter(path -> path.startsWith("fuel."))
                .toList()) {
            if (!wanted.test(path) && !(path.equals(VARIABLE) && columns.isAssigned(path))) {
                int column = columns.column(path);
                columns.drop(path);
                columns.passOver(
                        column,
                        path.equals(EMISSION)
                                ? "The column was not read: it needs a heat rate, and no other emission curve beside it."
                                : why);
            }
        }
        return makesCost;
    }

    /** A case has one kind of emission. */
    private static void chooseOnePollutant(Columns columns, Map<String, List<Integer>> spare) {
        List<Integer> factors = spare.getOrDefault(EMISSION, List.of());
        Optional<Integer> chosen = columns.has(EMISSION)
                ? Optional.of(columns.column(EMISSION))
                : factors.stream()
                        .filter(column -> columns.table().heading(column).key().matches(".*(co2|carbon).*"))
                        .findFirst();
        chosen.ifPresent(kept -> {
            factors.stream()
                    .filter(column -> !column.equals(kept))
                    .forEach(column -> columns.passOver(
                            column,
                            "A case has one emission, and column " + Place.letters(kept)
                                    + " gives it. The option column can make this the " + EMISSION + " instead."));
            spare.put(EMISSION, List.of(kept));
        });
    }

    static void convert(Columns columns, Conversion conversion) {
        List<String> paths = columns.paths().stream()
                .filter(path -> path.startsWith("fuel."))
                .toList();
        paths.forEach(path -> columns.scale(path, 1));
        String heat = bareHeat(columns);
        double largestBareRate = paths.stream()
                .filter(path -> isHeatUse(path) && columns.unit(path).isEmpty())
                .flatMapToDouble(columns::figures)
                .max()
                .orElse(0);
        boolean sharesInPercent = paths.stream()
                .filter(path -> path.startsWith(OUTPUT))
                .flatMapToDouble(columns::figures)
                .anyMatch(figure -> figure > 1.5);
        for (String path : paths) {
            String unit = columns.unit(path);
            if (path.equals(VARIABLE)) {
                columns.scale(path, conversion.factor("costPerMwh", unit, Place.FILE));
            } else if (path.equals(EFFICIENCY)) {
                columns.scale(
                        path,
                        !unit.matches("%|pu|")
                                ? Double.NaN
                                : columns.figures(path).anyMatch(figure -> figure > 1) ? 0.01 : 1);
            } else if (path.startsWith(OUTPUT)) {
                columns.scale(
                        path,
                        !isShare(columns, path)
                                ? conversion.factor("outputMw", unit, Place.FILE)
                                : sharesInPercent ? 0.01 : 1);
            } else if (isHeatUse(path)) {
                double perKwh = largestBareRate > SURELY_PER_KWH ? 1e-3 : 1;
                assume(
                        columns,
                        path,
                        unit.isEmpty(),
                        perKwh == 1 ? heat + "/MWh" : heat.equals("GJ") ? "kJ/kWh" : "Btu/kWh");
                String bare = perKwh == 1 || heat.equals("GJ") ? heat : "MMBtu";
                columns.scale(path, unit.isEmpty() ? perKwh * Heat.of(bare.toLowerCase(Locale.ROOT)) : Heat.rate(unit));
            } else if (path.equals(NO_LOAD)) {
                assume(columns, path, unit.isEmpty(), heat + "/h");
                columns.scale(
                        path,
                        Heat.of((unit.isEmpty() ? heat.toLowerCase(Locale.ROOT) : unit).replaceFirst("/hr?$", "")));
            } else {
                assume(columns, path, !unit.contains("/"), "per " + heat);
                columns.scale(
                        path,
                        unit.matches("(c|ct|cents?|¢|p)/.*")
                                ? Double.NaN
                                : 1
                                        / Heat.of(
                                                unit.contains("/")
                                                        ? Heat.denominator(unit)
                                                        : heat.toLowerCase(Locale.ROOT)));
            }
        }
    }

    static boolean isShare(Columns columns, String output) {
        return columns.unit(output).matches("%|pu")
                || columns.heading(output).key().matches(".*(pct|percent|share).*");
    }

    /** The unit of heat where a heading names none: the one that the others name. */
    static String bareHeat(Columns columns) {
        String named = Stream.concat(
                        Stream.of(Heat.denominator(columns.unit(PRICE))),
                        columns.paths().stream()
                                .filter(path -> isHeatUse(path) || path.startsWith("cost."))
                                .map(path -> Conversion.numerator(columns.unit(path))))
                .filter(unit -> !Double.isNaN(Heat.of(unit)))
                .findFirst()
                .orElse(columns.has(EFFICIENCY) ? "mwh" : "");
        return named.endsWith("j") ? "GJ" : named.contains("wh") ? "MWh" : named.endsWith("cal") ? "Gcal" : "MMBtu";
    }

    private static void assume(Columns columns, String path, boolean bare, String unit) {
        if (bare) {
            String note = (isHeatUse(path) ? "Heat rates were" : "The figures were") + " read as " + unit
                    + ", since the heading names no unit.";
            columns.table().log().note(columns.column(path), note);
            columns.table()
                    .upload()
                    .warn(
                            isHeatUse(path)
                                    ? note
                                    : columns.table()
                                            .columnPlace(columns.column(path))
                                            .say(note));
        }
    }
}
