package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.system.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stores, with h the period's length.
 *
 * <pre>
 * 0 ≤ stored(t) − retention·stored(t−1) − h·(charge·ηc − discharge/ηd) ≤ h·inflow
 * reserve + discharge − charge ≤ dischargeMw
 * reserve ≤ (stored − minMwh)·ηd/h
 * </pre>
 *
 * Nothing here keeps a store from charging and discharging at once: see {@link Step#burns}.
 */
public final class StorageRows {
    /** Energy that goes missing by less than this is rounding. */
    private static final double BURN_MWH = 1e-7;

    private final Draft draft;
    private final List<Step> steps = new ArrayList<>();

    /**
     * One store in one period, with its columns.
     *
     * @param energyRow whose sum is the inflow that is kept, less its lower bound
     */
    public record Step(int period, int index, Store store, int charge, int discharge, int stored, int energyRow) {

        public double netMw(double[] x) {
            return x[discharge] - x[charge];
        }

        /** Whether the store holds less than its net output leaves it, even with all the inflow spilled. */
        boolean burns(double[] x, double keptInflowMwh, double hours) {
            double cycledMw = Math.min(x[charge], x[discharge]);
            double wastedMwh = hours * cycledMw * (1 / store.dischargeEfficiency() - store.chargeEfficiency());
            return wastedMwh > keptInflowMwh + BURN_MWH;
        }
    }

    StorageRows(Draft draft, BalanceRows balance, ReserveRows reserve) {
        this.draft = draft;
        for (int k = 0; k < draft.problem.stores().size(); k++) {
            int before = Draft.NONE;
            for (int t = 0; t < draft.problem.periodCount(); t++) {
                Step step = addStep(t, k, before);
                balance.addStore(step);
                addHeadroom(step, reserve);
                steps.add(step);
                before = step.stored;
            }
        }
    }

    /** Store by store, and period by period. */
    public List<Step> steps() {
        return steps;
    }

    /** The indexes of the steps that burn energy by charging and discharging at once. */
    public int[] burning(double[] x) {
        int[] cycling = IntStream.range(0, steps.size())
                .filter(s -> steps.get(s).burns(x, 0, draft.problem.hours()))
                .toArray();
        if (cycling.length == 0) {
            return cycling;
        }
        double[] sums = draft.model.rowSums(x);
        return Arrays.stream(cycling)
                .filter(s -> {
                    int row = steps.get(s).energyRow;
                    return steps.get(s).burns(x, sums[row] - draft.model.rowLow(row), draft.problem.hours());
                })
                .toArray();
    }

    private Step addStep(int t, int k, int storedBefore) {
        LinearModel model = draft.model;
        Problem problem = draft.problem;
        Store store = problem.stores().get(k);
        double hours = problem.hours();
        // What a store gives is demand that the units do not sell.
        double lostRevenue = draft.goal.renewablePrice(problem.period(t));
        int charge = model.addColumn(-lostRevenue, 0, store.chargeMw());
        int discharge =
                model.addColumn(lostRevenue + draft.goal.costWeight() * store.costPerMwh(), 0, store.dischargeMw());
        double leastMwh = t == problem.periodCount() - 1 ? Math.max(store.minMwh(), store.finalMwh()) : store.minMwh();
        int stored = model.addColumn(0, leastMwh, store.capacityMwh());

        int row = model.addRow(
                0, hours * problem.period(t).conditions().inflowMw().get(k));
        draft.add(row, stored, 1);
        draft.add(row, storedBefore, -store.retention());
        model.addConstant(row, t == 0 ? -store.retention() * store.initialMwh() : 0);
        draft.add(row, charge, -hours * store.chargeEfficiency());
        draft.add(row, discharge, hours / store.dischargeEfficiency());
        int lacking = draft.slack(Aim.Miss.STORED_ENERGY, t, Draft.UNLIMITED, leastMwh);
        draft.add(row, lacking, -1);
        if (t == problem.periodCount() - 1 || store.retention() < 1) {
            draft.soften(row, -1);
        }
        return new Step(t, k, store, charge, discharge, stored, row);
    }

    private void addHeadroom(Step step, ReserveRows reserve) {
        Store store = step.store;
        int held = reserve.add(step.period, Math.min(store.maxReserveMw(), store.chargeMw() + store.dischargeMw()));
        if (held == Draft.NONE) {
            return;
        }
        int power = draft.model.addRow(-store.chargeMw(), store.dischargeMw());
        draft.add(power, held, 1);
        draft.add(power, step.discharge, 1);
        draft.add(power, step.charge, -1);
        int energy = draft.model.addRow(store.minMwh(), store.capacityMwh());
        draft.add(energy, step.stored, 1);
        draft.add(energy, held, -draft.problem.hours() / store.dischargeEfficiency());
    }
}
