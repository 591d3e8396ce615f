package dev.windlass.model.rules.internal.thermal;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.CostCurve;
import dev.windlass.model.EmissionCurve;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.CaseLimits;
import dev.windlass.model.rules.internal.Magnitudes;
import java.util.List;
import java.util.stream.DoubleStream;

/** The rules of a unit's curves over its range, which is NaN when it is itself at fault. */
public record CurveRules(double minMw, double maxMw) {

    public void checkCost(CostCurve cost, Limits limits, Faults faults) {
        List<CostCurve.Point> points = cost.points();
        if (points != null) {
            if (DoubleStream.of(
                            cost.constant(),
                            cost.linear(),
                            cost.quadratic(),
                            cost.valveAmplitude(),
                            cost.valveFrequency())
                    .anyMatch(value -> Math.abs(value) > 0)) {
                faults.add("cost has both points and coefficients. Keep one of the two forms.");
            }
            if (CaseLimits.fits(points.size(), "point", "cost-points", limits.costPoints(), faults.at("points"))) {
                checkPoints(points, faults.at("points"));
            }
            return;
        }
        checkPolynomial(cost.constant(), cost.linear(), cost.quadratic(), faults);
        checkTerm("valveAmplitude", cost.valveAmplitude(), 1, faults);
        checkTerm("valveFrequency", cost.valveFrequency(), 1, faults);
        double valvePoints = Math.floor(Math.abs(cost.valveFrequency()) * (maxMw - minMw) / Math.PI);
        if (cost.valveAmplitude() != 0 && valvePoints > limits.valvePoints()) {
            faults.add(
                    "valveFrequency",
                    "valveFrequency is " + plain(cost.valveFrequency()) + ", which gives " + plain(valvePoints)
                            + " valve points. " + Limits.named("valve-points", limits.valvePoints())
                            + " It is in radians per MW, typically near 0.05, and may be swapped with valveAmplitude.");
        }
    }

    public void checkEmission(EmissionCurve emission, Faults faults) {
        checkPolynomial(emission.constant(), emission.linear(), emission.quadratic(), faults);
        checkTerm("expAmplitude", emission.expAmplitude(), 1, faults);
        double steepestMw = emission.expRate() > 0 ? maxMw : minMw;
        double term = emission.expAmplitude() * Math.exp(emission.expRate() * steepestMw);
        if (Math.abs(term) > Magnitudes.LARGEST_RATE && Math.abs(emission.expAmplitude()) <= Magnitudes.LARGEST_RATE) {
            faults.add(
                    "expRate",
                    "expRate is " + plain(emission.expRate()) + ", so the exponential term overflows: at "
                            + plain(steepestMw)
                            + " MW it is beyond 1e15. If the rate is per unit, divide it by the base (often 100 MVA).");
        } else {
            checkTerm("expRate", emission.expRate(), 1, faults);
        }
    }

    private void checkPolynomial(double constant, double linear, double quadratic, Faults faults) {
        double reachMw = Math.max(1, Math.max(Math.abs(minMw), Math.abs(maxMw)));
        checkTerm("constant", constant, 1, faults);
        checkTerm("linear", linear, reachMw, faults);
        checkTerm("quadratic", quadratic, reachMw * reachMw, faults);
    }

    private static void checkTerm(String field, double coefficient, double factor, Faults faults) {
        if (Math.abs(coefficient) * factor > Magnitudes.LARGEST_RATE) {
            faults.add(
                    field,
                    field + " is " + plain(coefficient)
                            + ", so the curve overflows: within the unit's limits this term passes 1e15. Check its exponent, or use a larger unit.");
        }
    }

    private void checkPoints(List<CostCurve.Point> points, Faults faults) {
        if (points.size() < (minMw < maxMw ? 2 : 1)) {
            faults.add("points has " + Wording.count(points.size(), "point")
                    + ". Give at least the costs at minMw and at maxMw.");
            return;
        }
        boolean rising = true;
        for (int k = 0; k < points.size(); k++) {
            CostCurve.Point point = points.get(k);
            Checks.megawatts("mw", point.mw(), faults.at(k));
            checkTerm("cost", point.cost(), 1, faults.at(k));
            if (k > 0 && point.mw() <= points.get(k - 1).mw()) {
                faults.at(k)
                        .add(
                                "mw",
                                "mw is " + plain(point.mw()) + ", but the point before is at "
                                        + plain(points.get(k - 1).mw()) + ". List the points by rising mw, each once.");
                rising = false;
            } else if (k > 0
                    && Math.abs(point.cost()) <= Magnitudes.LARGEST_RATE
                    && Math.abs(points.get(k - 1).cost()) <= Magnitudes.LARGEST_RATE
                    && Math.abs(point.cost() - points.get(k - 1).cost())
                            > 2
                                    * Magnitudes.LARGEST_RATE
                                    * (point.mw() - points.get(k - 1).mw())) {
                faults.at(k)
                        .add(
                                "mw",
                                "mw is " + plain(point.mw())
                                        + ", so close to the point before that the slope overflows. Move the two apart.");
            }
        }
        double firstMw = points.get(0).mw();
        double lastMw = points.get(points.size() - 1).mw();
        if (rising && (firstMw > minMw || lastMw < maxMw)) {
            faults.add("The points run from " + plain(firstMw) + " to " + plain(lastMw)
                    + " MW, but must cover the limits, " + plain(minMw) + " to " + plain(maxMw)
                    + " MW. Add a point, or narrow the limits.");
        }
    }
}
