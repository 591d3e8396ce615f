package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Rating;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** A unit's limits, which may be given as shares of its own rating, as may its ramps and start costs. */
final class LimitColumns {
    static final String RATED = "ratedMw";
    static final String MIN_SHARE = "minShare";
    static final String MAX_SHARE = "maxShare";
    static final List<String> FIELDS = List.of(RATED, MIN_SHARE, MAX_SHARE);

    private static final String MIN = "minMw";
    private static final String MAX = "maxMw";
    private static final String OUTPUT =
            "(?:stable|technical|operating|net)?(?:generation|gen|output|power|production|load|level|limit|capacity|pg?)*(?:mw)?";
    private static final String MEASURE = "(?:generation|gen|output|power|production|capacity)";
    private static final Vocabulary RATINGS = new Vocabulary(List.of(), """
            ratedMw pnom nominalpower nominalcapacity ratedpower ratedcapacity rating rated installedcapacity installedpower nameplate nameplatecapacity
            ratedMw existingcap existingcapacity netcapacity capacitynet netmaximumcapacity powercapacity generationcapacity
            """);
    private static final Predicate<String> LOW = Words.any("\\w?min|minimum|lower|lowest|msl|msg|lsl");
    private static final Predicate<String> NO_OUTPUT =
            Words.any("q|qmin|vmin|v|mvar|reactive|time|up|down|ramp|nom|cap|soc|per");

    private LimitColumns() {}

    static Optional<String> findShare(Heading heading) {
        return Rating.share(heading, MIN_SHARE, MAX_SHARE);
    }

    /** The less usual names, which count only where no usual one stands beside them. */
    static Optional<String> findSpare(Heading heading) {
        String key = heading.key();
        if (key.matches("min(?:imum|imal)?" + OUTPUT + "|" + MEASURE
                + "min(?:imum)?|lowerbound|economicmin(?:imum)?|lsl|msl")) {
            return Optional.of(MIN);
        } else if (key.matches(
                "max(?:imum|imal)?" + OUTPUT + "|" + MEASURE + "max(?:imum)?|upperbound|economicmax(?:imum)?|hsl")) {
            return Optional.of(MAX);
        }
        return RATINGS.find(heading).filter(path -> !heading.unit().endsWith("va"));
    }

    static void bind(Columns columns) {
        Map<String, List<Integer>> spare = columns.spare(LimitColumns::findSpare);
        Stream.of(MIN, MAX)
                .filter(path -> !columns.has(path) && !columns.has(shareOf(path)) && spare.containsKey(path))
                .forEach(path -> columns.adopt(Map.of(path, spare.getOrDefault(path, List.of()))));
        boolean rated = columns.has(RATED) || spare.containsKey(RATED);
        boolean hasBase = columns.table().upload().options().baseMva().isPresent();
        for (String path : List.of(MIN, MAX)) {
            if (columns.unit(path).startsWith("%") || (columns.unit(path).equals("pu") && rated && !hasBase)) {
                columns.rename(path, shareOf(path));
            }
        }
        if (spare.containsKey(RATED) && !columns.has(RATED) && !columns.has(MAX)) {
            columns.adopt(Map.of(RATED, spare.getOrDefault(RATED, List.of())));
        }
        if (columns.has(MAX_SHARE) && !columns.has(RATED)) {
            columns.rename(MAX, RATED);
            columns.require(RATED, "p_nom or Rating, since the limits are shares of it");
        } else if (!columns.has(RATED)) {
            columns.require(MAX, "Pmax");
        }
        for (String path : List.of(MIN, MAX)) {
            if (columns.has(path) && columns.has(shareOf(path))) {
                columns.ask(
                        columns.column(shareOf(path)),
                        "This limit is also given in MW. Ignore one of the two with the option column.",
                        List.of());
            }
        }
        if (!columns.has(MIN) && !columns.has(MIN_SHARE)) {
            assumeNoMinimum(columns);
        }
    }

    private static String shareOf(String limit) {
        return limit.equals(MIN) ? MIN_SHARE : MAX_SHARE;
    }

    private static void assumeNoMinimum(Columns columns) {
        Table table = columns.table();
        columns.unbound()
                .filter(column -> LOW.test(table.heading(column).name())
                        && !NO_OUTPUT.test(table.heading(column).name()))
                .filter(column -> table.rows().anyMatch(row -> Numbers.looksLikeOne(row.text(column))))
                .forEach(column -> columns.ask(
                        column,
                        "No other column gives the minimum output, and this one may. Say what it is with the option column.",
                        List.of(MIN, MIN_SHARE)));
        table.upload().warn("No column gives the minimum output, so it is 0 for every unit.");
    }

    /** The column whose unit the bare figures of the others may share. */
    static String size(Columns columns) {
        return columns.has(RATED) ? RATED : MAX;
    }

    /** The factor of a column whose figures are shares of the unit's rating, or per MW of it; empty for any other. */
    static OptionalDouble perRating(Columns columns, String path, Conversion conversion) {
        String unit = columns.unit(path);
        Heading heading = columns.heading(path);
        if (path.equals(MIN_SHARE) || path.equals(MAX_SHARE)) {
            return OptionalDouble.of(unit.startsWith("%") ? 0.01 : unit.matches("pu|") ? 1 : Double.NaN);
        } else if (path.startsWith(UnitNames.RAMP) && unit.startsWith("%")) {
            return OptionalDouble.of(0.01 * conversion.factor(path, unit.replaceFirst("%[^/]*", "mw"), Place.FILE));
        } else if (path.startsWith(UnitNames.RAMP)
                && unit.isEmpty()
                && heading.text().matches("ramp_limit_(up|down)")) {
            return OptionalDouble.of(1);
        }
        boolean perMegawatt = unit.endsWith("/mw") && path.matches("commitment\\..*[cC]ost");
        return perMegawatt ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** Some tools give the minimum as a share without saying so. */
    static void warnOfSmallMinimum(Columns columns) {
        if (columns.has(MIN)
                && columns.unit(MIN).isEmpty()
                && !columns.isAssigned(MIN)
                && columns.factor(MIN) == 1
                && columns.figures(MIN).allMatch(mw -> mw >= 0 && mw <= 1)
                && columns.figures(MIN).anyMatch(mw -> mw % 1 != 0)
                && columns.figures(size(columns)).anyMatch(mw -> mw > UnitColumns.SURELY_MEGAWATTS)) {
            columns.table()
                    .explain(
                            columns.column(MIN),
                            "No minimum is above 1, and they were read as MW. If they are shares of the rating, make this the minShare with the option column.");
        }
    }

    /** Sets both limits, and gives the rating. As in PyPSA, an empty share leaves the whole range. */
    static double put(Columns columns, Numbers numbers, Row row, ObjectNode unit) {
        double ratedMw = columns.number(numbers, row, size(columns));
        for (String path : List.of(MIN, MAX)) {
            String share = shareOf(path);
            double mw = path.equals(MIN) ? 0 : ratedMw;
            if (columns.has(path)) {
                mw = columns.number(numbers, row, path);
            } else if (columns.filled(row, share) || (columns.has(share) && !Rating.isShare(columns.heading(share)))) {
                mw = Numbers.scaled(columns.number(numbers, row, share), ratedMw);
            }
            unit.set(path, Draft.number(mw));
        }
        return ratedMw;
    }
}
