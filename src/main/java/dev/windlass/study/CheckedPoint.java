package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.system.ShortagePrices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * A schedule that the checker has passed, with the evaluator's figures.
 *
 * @param value the evaluator's total of the objective, negated for profit so that less is better
 * @param bound in the same sense, and never above the value
 */
record CheckedPoint(Dispatch dispatch, Review review, double value, double bound) {

    /** A bound from the engine's tree holds to about 1e-7 of the value. */
    private static final double BOUND_PRECISION = 3e-7;

    /** @throws IllegalStateException if the schedule breaks a constraint, or disproves its own bound */
    static CheckedPoint of(Request request, Dispatch dispatch, Review review, double bound) {
        List<Violation> violations = review.violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The solver's schedule failed the check, so it is withheld. "
                    + violations.get(0).message());
        }
        Evaluation evaluation = review.evaluation();
        Objective objective = request.study().objective();
        double value = objective.seeksProfit()
                ? -Objects.requireNonNull(evaluation.profit())
                : objective == Objective.EMISSION ? evaluation.emission() : evaluation.cost();
        double size = Math.abs(
                objective == Objective.EMISSION ? value : Math.max(Math.abs(value), Math.abs(evaluation.cost())));
        if (!Double.isFinite(value)
                || !Double.isFinite(bound)
                || bound - value > BOUND_PRECISION * size + worthOfTolerances(request)) {
            throw new IllegalStateException("The solver's bound of " + bound + " contradicts its schedule at " + value
                    + ", so both are withheld.");
        }
        return new CheckedPoint(dispatch, review, value, Math.min(bound, value));
    }

    /** What a schedule could gain on the exact optimum with every output and every priced miss off by the tolerance. */
    private static double worthOfTolerances(Request request) {
        DispatchCase dispatchCase = request.dispatchCase();
        boolean inEmission = request.study().objective() == Objective.EMISSION;
        double perMwh = dispatchCase.units().stream()
                .mapToDouble(unit -> steepest(inEmission ? Curve.emission(unit) : Curve.cost(unit), unit))
                .sum();
        ShortagePrices penalties = ShortagePrices.of(dispatchCase.penalties());
        perMwh += DoubleStream.of(penalties.unserved(), penalties.reserve(), penalties.overload())
                .filter(Double::isFinite)
                .sum();
        // A fleet that costs nothing still has its rounding.
        return Tolerances.mw(dispatchCase) * Math.max(1, perMwh) * dispatchCase.periods() * dispatchCase.periodHours();
    }

    private static double steepest(Curve curve, Unit unit) {
        double low = unit.minMw();
        double high = unit.maxMw();
        return Math.max(Math.abs(curve.slope(low, low)), Math.abs(curve.slope(high, Math.nextDown(high))));
    }

    /** By the evaluator's figures, which can differ from a solver's in the last digit: rising value, falling emission. */
    static List<CheckedPoint> undominated(List<CheckedPoint> points) {
        List<CheckedPoint> kept = new ArrayList<>();
        for (CheckedPoint point : points.stream()
                .sorted(Comparator.comparingDouble(CheckedPoint::value).thenComparingDouble(CheckedPoint::emission))
                .toList()) {
            if (kept.isEmpty() || point.emission() < kept.get(kept.size() - 1).emission()) {
                kept.add(point);
            }
        }
        return kept;
    }

    Schedule schedule() {
        return review.plants().schedule();
    }

    Evaluation evaluation() {
        return review.evaluation();
    }

    double emission() {
        return evaluation().emission();
    }

    double gap() {
        return Tolerances.gap(value, bound);
    }
}
