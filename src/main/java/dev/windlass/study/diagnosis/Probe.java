package dev.windlass.study.diagnosis;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.internal.Probes;
import dev.windlass.solver.internal.system.Store;
import org.jspecify.annotations.Nullable;

/** Asks the solver questions about the first periods of an infeasible problem, and notes when one goes unanswered. */
final class Probe {
    final Probes ask;

    private final Control control;
    private boolean undecided;

    /**
     * By how much something is out of reach.
     *
     * @param exact false when the amount is only a proven least
     * @param nearest the schedule that comes closest, if one was found
     */
    record Miss(double amount, boolean exact, @Nullable Dispatch nearest) {

        static Miss of(Answer answer) {
            boolean exact = answer.dispatch() != null
                    && answer.value() - answer.bound() <= Math.max(1e-4 * answer.value(), 1e-9);
            double least = Double.isFinite(answer.bound()) ? Math.max(0, answer.bound()) : 0;
            return new Miss(exact ? answer.value() : least, exact, answer.dispatch());
        }

        /** Null when no amount would do. */
        static @Nullable Miss ifAny(Answer answer) {
            return answer.provenInfeasible() ? null : of(answer);
        }

        String atLeast() {
            return exact ? "" : "at least ";
        }
    }

    Probe(Effort effort, Control control) {
        ask = new Probes(effort.withGap(1e-8).times(0.3), control);
        this.control = control;
    }

    /** The stores' targets belong to the horizon's end, so they are left out. */
    static Problem firstPeriods(Problem problem, int count) {
        return problem.withPeriods(problem.periods().subList(0, count))
                .withStores(
                        problem.stores().stream().map(Store::withoutFinalTarget).toList());
    }

    Answer findAny(Problem problem) {
        Answer answer = ask.findAny(problem);
        undecided |= answer.dispatch() == null && !answer.provenInfeasible();
        return answer;
    }

    boolean mayBeMet(Problem problem) {
        return !findAny(problem).provenInfeasible();
    }

    /** Whether a question so far has gone unanswered, for want of work or of time. */
    boolean undecided() {
        return undecided || control.stopped();
    }

    /** The least count of first periods that is proven impossible, given a count that is. */
    int fewestImpossible(Problem problem, int impossible) {
        int low = 0;
        int high = impossible;
        // The period just before is tried first: most often it is fine, and that ends the search.
        for (int count = high - 1; low + 1 < high && !control.stopped(); count = (low + high) / 2) {
            if (mayBeMet(firstPeriods(problem, count))) {
                low = count;
            } else {
                high = count;
            }
        }
        return high;
    }

    /** The least emission over the horizon, less its cap. */
    Miss totalExcess(Problem problem) {
        double cap = problem.emissionCapTotal();
        Answer least = ask.leastEmission(problem.withEmissionCapTotal(Double.POSITIVE_INFINITY));
        Miss miss = Miss.of(new Answer(least.dispatch(), least.value() - cap, least.bound() - cap));
        return least.provenWithin(1e-7) ? new Miss(least.value() - cap, true, least.dispatch()) : miss;
    }
}
