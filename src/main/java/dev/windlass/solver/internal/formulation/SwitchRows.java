package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.formulation.terms.OutputRange;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.system.Switching;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * When a unit with commitment is on (u), starts (v) and stops (w), and what that costs.
 *
 * <pre>
 * u(t) − u(t−1) = v(t) − w(t)
 * Σ v over the last up time ≤ u(t), counting back no further than an outage
 * Σ w over the last down time ≤ 1 − u(t)
 * </pre>
 *
 * A start pays for the longest time off that it can have had, and gets the difference back by being matched with a
 * later stop. Each stop and each start is matched at most once (Knueven, Ostrowski and Watson, 2020).
 */
final class SwitchRows {
    final int[] on;
    final int[] start;
    final int[] stop;

    private final Draft draft;
    private final LinearModel model;
    private final Switching rules;
    private final int i;
    private final int periods;

    /** The model's rate for one unit of money that is paid once. */
    private final double perPayment;

    SwitchRows(Draft draft, int i, Switching rules) {
        this.draft = draft;
        this.i = i;
        this.rules = rules;
        model = draft.model;
        periods = draft.problem.periodCount();
        perPayment = draft.goal.costWeight() / draft.problem.hours();
        on = new int[periods];
        start = new int[periods];
        stop = new int[periods];
        double emissionCost = draft.goal.emissionWeight() * rules.startEmission() / draft.problem.hours();
        for (int t = 0; t < periods; t++) {
            on[t] = model.addBinary(0);
            start[t] = model.addBinary(perPayment * coldestStart(t) + emissionCost);
            stop[t] = model.addBinary(out(t) ? 0 : perPayment * rules.stopCost());
            addTransition(t);
            addUpAndDownTimes(t);
        }
        addWarmStarts();
    }

    boolean out(int t) {
        return draft.problem.period(t).limits().out(i);
    }

    /**
     * Fixes the states that the case leaves no choice in.
     *
     * @param runnable whether a period leaves the unit any output
     * @return false if they contradict each other
     */
    boolean fixKnownStates(IntPredicate runnable) {
        boolean tripped = false;
        for (int t = 0; t < periods; t++) {
            tripped |= out(t);
            boolean held = t < rules.heldPeriods();
            boolean stuck = t == 0 && !OutputRange.canStopAtOnce(draft.problem.unit(i));
            boolean mustRun = (rules.initiallyOn() && !tripped && (held || stuck))
                    || (!out(t)
                            && Double.isFinite(draft.problem.period(t).limits().floorMw(i)));
            boolean mustRest = !runnable.test(t) || (!rules.initiallyOn() && held);
            if (mustRun && mustRest) {
                return false;
            }
            model.setColumnBounds(on[t], mustRun ? 1 : 0, mustRest ? 0 : 1);
        }
        return true;
    }

    /** Writes a schedule's states into a point of the model. */
    void write(Dispatch dispatch, double[] x) {
        boolean wasOn = rules.initiallyOn();
        for (int t = 0; t < periods; t++) {
            boolean isOn = draft.problem.on(dispatch, t, i);
            x[on[t]] = isOn ? 1 : 0;
            x[start[t]] = isOn && !wasOn ? 1 : 0;
            x[stop[t]] = wasOn && !isOn ? 1 : 0;
            wasOn = isOn;
        }
    }

    private double coldestStart(int t) {
        return rules.startCost(t, rules.initiallyOn() ? 0 : -1);
    }

    private void addTransition(int t) {
        double before = t == 0 && rules.initiallyOn() ? 1 : 0;
        int row = model.addRow(before, before);
        draft.add(row, on[t], 1);
        draft.add(row, t == 0 ? Draft.NONE : on[t - 1], -1);
        draft.add(row, start[t], -1);
        draft.add(row, stop[t], 1);
    }

    private void addUpAndDownTimes(int t) {
        if (out(t)) {
            model.setColumnBounds(start[t], 0, 0);
        } else {
            int up = draft.atMost(0);
            draft.add(up, on[t], -1);
            for (int s = t; s >= 0 && s > t - rules.minUpPeriods() && !out(s); s--) {
                draft.add(up, start[s], 1);
            }
        }
        int down = draft.atMost(1);
        draft.add(down, on[t], 1);
        for (int s = t; s >= 0 && s > t - rules.minDownPeriods(); s--) {
            draft.add(down, stop[s], 1);
        }
    }

    private void addWarmStarts() {
        int[] stopRow = new int[periods];
        Arrays.fill(stopRow, Draft.NONE);
        for (int t = 0; t < periods && perPayment > 0; t++) {
            int startRow = Draft.NONE;
            for (int s = t - rules.minDownPeriods(); s >= 0 && rules.startCost(t, s) < coldestStart(t); s--) {
                int match = model.addColumn(perPayment * (rules.startCost(t, s) - coldestStart(t)), 0, 1);
                startRow = startRow == Draft.NONE ? atMostOnce(start[t]) : startRow;
                stopRow[s] = stopRow[s] == Draft.NONE ? atMostOnce(stop[s]) : stopRow[s];
                draft.add(startRow, match, 1);
                draft.add(stopRow[s], match, 1);
            }
        }
    }

    private int atMostOnce(int event) {
        int row = draft.atMost(0);
        draft.add(row, event, -1);
        return row;
    }
}
