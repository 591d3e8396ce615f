package dev.windlass.exchange.matpower;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.CostCurve;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns a row of {@code gencost} into a cost curve. */
final class GenCost {
    private static final int MODEL = 1;
    private static final int NCOST = 4;

    private GenCost() {}

    static CostCurve curve(Entry row, double minMw, double maxMw, Consumer<String> note) {
        double model = row.at(MODEL, "MODEL");
        double count = row.at(NCOST, "NCOST");
        if (model != 1 && model != 2) {
            throw Source.refusal(
                    row.line(), "MODEL is " + plain(model) + ", but must be 1 (piecewise linear) or 2 (polynomial).");
        }
        int figures = row.values().size() - NCOST;
        double needed = model == 1 ? 2 * count : count;
        if (count % 1 != 0 || count < (model == 1 ? 2 : 0) || needed > figures) {
            throw Source.refusal(
                    row.line(),
                    "NCOST is " + plain(count) + ", but the row has " + Wording.count(figures, "figure")
                            + " after it. A polynomial takes NCOST figures, and a piecewise-linear cost twice as many, for at least 2 points.");
        }
        double[] values = IntStream.rangeClosed(1, figures)
                .mapToDouble(k -> row.at(NCOST + k, "A cost figure"))
                .toArray();
        if (Arrays.stream(values, (int) needed, figures).anyMatch(value -> value != 0)) {
            note.accept(
                    "Figures of gencost beyond those that NCOST counts are left out, as in MATPOWER. If they belong to the cost, correct NCOST");
        }
        return model == 1
                ? piecewise(
                        values,
                        (int) count,
                        minMw,
                        maxMw,
                        () -> note.accept(
                                "Piecewise-linear costs were extended along their end segments to the units' limits"))
                : polynomial(Arrays.copyOf(values, (int) count), row.line());
    }

    /** @param values from the highest power down */
    private static CostCurve polynomial(double[] values, int line) {
        double[] byPower = new double[3];
        for (int k = 0; k < values.length; k++) {
            int power = values.length - 1 - k;
            if (power < byPower.length) {
                byPower[power] = values[k];
            } else if (values[k] != 0) {
                throw Source.refusal(
                        line,
                        "The cost is a polynomial of degree " + power
                                + ", but the highest that is taken is 2. Give it as points (MODEL 1).");
            }
        }
        return new CostCurve(byPower[0], byPower[1], byPower[2], 0, 0, null);
    }

    /** As in MATPOWER, the end segments run on to the unit's limits. */
    private static CostCurve piecewise(double[] values, int count, double minMw, double maxMw, Runnable onExtended) {
        List<CostCurve.Point> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            CostCurve.Point point = new CostCurve.Point(values[2 * k], values[2 * k + 1]);
            if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
                points.add(point);
            }
        }
        if (points.size() > 1
                && minMw < points.get(0).mw()
                && points.get(0).mw() < points.get(1).mw()) {
            points.add(0, onLine(points.get(0), points.get(1), minMw));
            onExtended.run();
        }
        int last = points.size() - 1;
        if (last > 0
                && maxMw > points.get(last).mw()
                && points.get(last).mw() > points.get(last - 1).mw()) {
            points.add(onLine(points.get(last), points.get(last - 1), maxMw));
            onExtended.run();
        }
        return new CostCurve(0, 0, 0, 0, 0, points);
    }

    private static CostCurve.Point onLine(CostCurve.Point from, CostCurve.Point through, double mw) {
        return new CostCurve.Point(
                mw, from.cost() + (through.cost() - from.cost()) * (mw - from.mw()) / (through.mw() - from.mw()));
    }
}
