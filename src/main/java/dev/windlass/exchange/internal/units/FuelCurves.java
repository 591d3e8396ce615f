package dev.windlass.exchange.internal.units;

import static dev.windlass.exchange.internal.units.FuelColumns.AVERAGE;
import static dev.windlass.exchange.internal.units.FuelColumns.EFFICIENCY;
import static dev.windlass.exchange.internal.units.FuelColumns.EMISSION;
import static dev.windlass.exchange.internal.units.FuelColumns.HEAT_RATE;
import static dev.windlass.exchange.internal.units.FuelColumns.INCREMENTAL;
import static dev.windlass.exchange.internal.units.FuelColumns.NO_LOAD;
import static dev.windlass.exchange.internal.units.FuelColumns.OUTPUT;
import static dev.windlass.exchange.internal.units.FuelColumns.PRICE;
import static dev.windlass.exchange.internal.units.FuelColumns.VARIABLE;
import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Notes;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.model.rules.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** With H(P) the heat that a unit burns in an hour: cost = price·H + variable cost·P, and emission = factor·H. */
final class FuelCurves {
    /** Shares are printed with few digits, so a point this near a limit, as a share of the rating, lies on it. */
    private static final double ON_LIMIT = 1e-4;

    private static final List<String> POWERS = List.of("constant", "linear", "quadratic");

    private record Point(double mw, double heat) {}

    private final Columns columns;
    private final Numbers numbers;
    private final Upload upload;
    private final boolean makesCost;
    private final List<Integer> pointNumbers;
    private final Notes notes = new Notes();
    private double worstEmissionError;

    FuelCurves(Columns columns, Numbers numbers, boolean makesCost) {
        this.columns = columns;
        this.numbers = numbers;
        this.upload = columns.table().upload();
        this.makesCost = makesCost;
        pointNumbers = columns.paths().stream()
                .filter(path -> path.startsWith("fuel.") && path.matches(".*\\d"))
                .map(path -> Integer.valueOf(Draft.lastStep(path)))
                .distinct()
                .sorted()
                .toList();
        for (int number : pointNumbers) {
            columns.require(
                    OUTPUT + number, "Output " + number + " (MW), with the output at which that heat rate holds");
        }
        upload.stopIfFaulty();
    }

    boolean givesCost() {
        return makesCost || columns.has(VARIABLE);
    }

    void complete(Row row, ObjectNode unit, double ratedMw) {
        boolean costs = makesCost && burns(row, PRICE);
        boolean emits = columns.has(EMISSION) && burns(row, EMISSION);
        double price = costs ? figure(row, PRICE) : 0;
        double factor = emits ? figure(row, EMISSION) : 0;
        double variable = columns.has(VARIABLE) ? figure(row, VARIABLE) : 0;
        if (makesCost && !costs && !columns.has(VARIABLE)) {
            notes.add(
                    "Rows with neither a heat rate nor a fuel price run at no cost",
                    unit.path("id").asString());
        }
        boolean needsHeat = price != 0 || factor != 0;
        List<Point> points = needsHeat ? points(row, unit, ratedMw) : List.of();
        double[] heat = !needsHeat ? new double[3] : points.isEmpty() ? polynomial(row, unit) : fitted(points);
        if (makesCost && FuelColumns.curveIsHeat(columns)) {
            priceOwnCurve(unit.withObjectProperty("cost"), price * FuelColumns.heatOfCurve(columns), variable);
        } else if (price != 0 && points.size() > 1) {
            double constant = unit.at("/cost/constant").asDouble(0);
            ArrayNode costPoints = unit.putObject("cost").putArray("points");
            points.forEach(point -> costPoints
                    .addObject()
                    .set("mw", Draft.number(point.mw))
                    .set("cost", tidy(constant + price * point.heat + variable * point.mw)));
        } else if (givesCost()) {
            add(unit.withObjectProperty("cost"), new double[] {price * heat[0], price * heat[1] + variable, 0});
        }
        if (columns.has(EMISSION)) {
            add(
                    unit.withObjectProperty("emission"),
                    Arrays.stream(heat).map(coefficient -> factor * coefficient).toArray());
            points.stream()
                    .filter(point -> factor != 0 && point.heat > 0)
                    .forEach(point -> worstEmissionError = Math.max(
                            worstEmissionError,
                            Math.abs((heat[0] + (heat[1] + heat[2] * point.mw) * point.mw) / point.heat - 1)));
        }
    }

    /** A row may leave out its fuel altogether, as one for wind does. */
    private boolean burns(Row row, String perHeat) {
        return columns.filled(row, perHeat)
                || columns.paths().stream()
                        .anyMatch(path -> (FuelColumns.isHeatUse(path) || path.matches("cost\\.(linear|points.*)"))
                                && columns.filled(row, path));
    }

    private double figure(Row row, String path) {
        return columns.number(numbers, row, path);
    }

    /** From the power 0 up. */
    private double[] polynomial(Row row, ObjectNode unit) {
        if (FuelColumns.curveIsHeat(columns)) {
            if (unit.path("cost").has("points")) {
                return fitted(unit.at("/cost/points")
                        .valueStream()
                        .map(point -> new Point(
                                point.path("mw").asDouble(),
                                point.path("cost").asDouble() * FuelColumns.heatOfCurve(columns)))
                        .toList());
            }
            return POWERS.stream()
                    .mapToDouble(power -> unit.path("cost").path(power).asDouble(0) * FuelColumns.heatOfCurve(columns))
                    .toArray();
        }
        double noLoad = columns.has(NO_LOAD) ? figure(row, NO_LOAD) : 0;
        if (!columns.has(EFFICIENCY)) {
            String rate = columns.has(HEAT_RATE)
                    ? HEAT_RATE
                    : columns.paths().stream()
                            .filter(FuelColumns::isHeatUse)
                            .findFirst()
                            .orElseThrow();
            return new double[] {noLoad, figure(row, rate), 0};
        }
        double efficiency = figure(row, EFFICIENCY);
        if (efficiency <= 0 || efficiency > 1) {
            upload.fault(
                    columns.place(row, EFFICIENCY),
                    "The efficiency is " + plain(efficiency) + ", but must be above 0 and at most 1.");
        }
        return new double[] {noLoad, Heat.MWH / efficiency, 0};
    }

    /** From the lower limit to the upper; empty if the row has none. */
    private List<Point> points(Row row, ObjectNode unit, double ratedMw) {
        double minMw = unit.path("minMw").asDouble();
        double maxMw = unit.path("maxMw").asDouble();
        List<Point> points = new ArrayList<>();
        for (int number : pointNumbers) {
            if (Stream.of(OUTPUT, AVERAGE, INCREMENTAL).noneMatch(kind -> columns.filled(row, kind + number))) {
                continue;
            }
            double given = Numbers.scaled(
                    figure(row, OUTPUT + number), FuelColumns.isShare(columns, OUTPUT + number) ? ratedMw : 1);
            double mw = DoubleStream.of(minMw, maxMw)
                    .filter(limit -> Math.abs(given - limit) <= ON_LIMIT * ratedMw)
                    .findFirst()
                    .orElse(given);
            Point last = points.isEmpty()
                    ? new Point(0, columns.has(NO_LOAD) ? figure(row, NO_LOAD) : 0)
                    : points.get(points.size() - 1);
            if (!points.isEmpty() && mw <= last.mw) {
                if (mw < last.mw && mw != 0) { // Unused points are padded with zeros, or repeat the last.
                    upload.fault(
                            columns.place(row, OUTPUT + number),
                            "This output is below the one before it. Give the points in rising order.");
                }
            } else if (columns.has(INCREMENTAL + number) && !columns.filled(row, AVERAGE + number)) {
                if (points.isEmpty() && minMw < mw) {
                    points.add(last);
                }
                double rate = figure(row, INCREMENTAL + number);
                if (rate == 0) {
                    notes.add(
                            "An incremental heat rate of 0 makes that output free of fuel",
                            unit.path("id").asString());
                }
                points.add(new Point(mw, last.heat + rate * (mw - last.mw)));
            } else {
                String average = columns.has(AVERAGE + number) ? AVERAGE + number : HEAT_RATE;
                columns.require(average, "Heat rate " + number);
                upload.stopIfFaulty();
                points.add(new Point(mw, figure(row, average) * mw));
            }
        }
        return points.size() < 2 ? points : reaching(points, minMw, maxMw, unit);
    }

    private List<Point> reaching(List<Point> points, double minMw, double maxMw, ObjectNode unit) {
        int size = points.size();
        if (points.get(size - 1).mw < maxMw) {
            points.add(onLine(points.get(size - 2), points.get(size - 1), maxMw));
        }
        if (points.get(0).mw > minMw) {
            points.add(0, onLine(points.get(0), points.get(1), minMw));
        }
        if (points.size() > size) {
            notes.add(
                    "Heat-rate curves were extended along their end segments to the units' limits",
                    unit.path("id").asString());
        }
        return points;
    }

    private static Point onLine(Point a, Point b, double mw) {
        return new Point(mw, a.heat + (b.heat - a.heat) * (mw - a.mw) / (b.mw - a.mw));
    }

    /**
     * An emission curve has no points. This is the convex parabola through both ends that is nearest to the others: the chord
     * plus q·(P − first)·(P − last), with q by least squares.
     */
    private static double[] fitted(List<Point> points) {
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (points.size() == 1) {
            return new double[] {0, first.mw == 0 ? 0 : first.heat / first.mw, 0};
        }
        double slope = (last.heat - first.heat) / (last.mw - first.mw);
        double product = 0;
        double square = 0;
        for (Point point : points) {
            double bow = (point.mw - first.mw) * (point.mw - last.mw);
            product += bow * (point.heat - onLine(first, last, point.mw).heat);
            square += bow * bow;
        }
        double q = square == 0 ? 0 : Math.max(0, product / square);
        return new double[] {first.heat - slope * first.mw + q * first.mw * last.mw, slope - q * (first.mw + last.mw), q
        };
    }

    private static void priceOwnCurve(ObjectNode cost, double price, double variable) {
        Stream.concat(POWERS.stream(), Stream.of("valveAmplitude"))
                .filter(cost::has)
                .forEach(field -> cost.set(field, tidy(price * cost.path(field).asDouble())));
        cost.path("points")
                .forEach(point -> ((ObjectNode) point)
                        .set(
                                "cost",
                                tidy(price * point.path("cost").asDouble()
                                        + variable * point.path("mw").asDouble())));
        if (!cost.has("points")) {
            add(cost, new double[] {0, variable, 0});
        }
    }

    private static void add(ObjectNode curve, double[] byPower) {
        for (int power = 0; power < byPower.length; power++) {
            if (byPower[power] != 0 || power == 1) {
                curve.set(POWERS.get(power), tidy(curve.path(POWERS.get(power)).asDouble(0) + byPower[power]));
            }
        }
    }

    /** Without the noise of the conversions between units of heat. */
    static JsonNode tidy(double value) {
        return Draft.number(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(13)).doubleValue()
                        : value);
    }

    void warn(Draft draft) {
        if (makesCost) {
            upload.warn("Each cost is the fuel's price times the heat"
                    + (columns.has(VARIABLE)
                            ? ", plus "
                                    + Wording.quoted(columns.heading(VARIABLE).text())
                                    + " for each MWh. If that includes the fuel, make it cost.linear with the option column."
                            : "."));
        } else if (columns.has(VARIABLE) && !columns.has("cost.linear")) {
            upload.warn("The only cost for each MWh is "
                    + Wording.quoted(columns.heading(VARIABLE).text()) + ", so no fuel is paid for.");
        }
        if (columns.has(EMISSION)) {
            upload.warn("Each emission is "
                    + Wording.quoted(columns.heading(EMISSION).text()) + " times the heat."
                    + (worstEmissionError > 1e-9
                            ? String.format(
                                    Locale.ROOT,
                                    " Its curve is a parabola, which misses the heat rates' points by up to %.2f %%.",
                                    100 * worstEmissionError)
                            : ""));
            String mass = Conversion.numerator(columns.unit(EMISSION));
            if (Conversion.isMass(mass) && !draft.dispatchCase().has("emissionUnit")) {
                draft.dispatchCase().put("emissionUnit", mass.replace("lbs", "lb"));
            }
        }
        notes.warn(upload);
    }
}
