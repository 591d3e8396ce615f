package dev.windlass.study;

import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.Dispatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A schedule that the checker has passed, with the evaluator's figures.
 *
 * @param value the evaluator's total of the objective, negated for profit so that less is better
 * @param bound in the same sense, and never above the value
 */
record CheckedPoint(Dispatch dispatch, Review review, double value, double bound) {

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
        // The tolerances let a schedule undercut the exact optimum by a hair, and no more.
        double size = Math.abs(
                objective == Objective.EMISSION ? value : Math.max(Math.abs(value), Math.abs(evaluation.cost())));
        if (!Double.isFinite(value) || !Double.isFinite(bound) || bound - value > 1e-4 * size + 1e-3) {
            throw new IllegalStateException("The solver's bound of " + bound + " contradicts its schedule at " + value
                    + ", so both are withheld.");
        }
        return new CheckedPoint(dispatch, review, value, Math.min(bound, value));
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
