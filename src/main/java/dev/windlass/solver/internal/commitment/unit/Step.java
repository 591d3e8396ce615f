package dev.windlass.solver.internal.commitment.unit;

import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.between;

import dev.windlass.solver.internal.commitment.plant.Status;
import org.jspecify.annotations.Nullable;

/**
 * A period in which a partial plan is on, with what it takes to find the outputs again from the last one backwards.
 *
 * @param before the plan's previous period on, in this run or an earlier one
 * @param bestMw the output to choose if the run ends here
 * @param lowMw with {@code highMw} and {@code leadMw}, the best previous output as {@link CostToCome#advance} derives it
 */
record Step(@Nullable Step before, int period, byte status, double bestMw, double lowMw, double highMw, double leadMw) {

    /** Writes this step and all before it. */
    void trace(ThermalUnit unit, byte[] statuses, double[] x) {
        double mw = bestMw;
        for (Step step = this; step != null; step = step.before) {
            statuses[step.period] = step.status;
            x[step.period] = mw;
            if (step.before != null) {
                mw = Status.starts(step.status) ? step.before.bestMw : step.previousMw(unit, mw);
            }
        }
    }

    private double previousMw(ThermalUnit unit, double mw) {
        return between(between(mw + leadMw, lowMw, highMw), mw - unit.riseMw, mw + unit.fallMw);
    }
}
