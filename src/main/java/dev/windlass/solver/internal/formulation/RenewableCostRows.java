package dev.windlass.solver.internal.formulation;

import dev.windlass.model.internal.RenewableCostCurve;

/**
 * In each period whose renewables have a cost, {@code Σ sources = Σ segments}. Each segment of the curve is a column at
 * its slope. The slopes rise, so the segments fill in order.
 */
final class RenewableCostRows {
    private RenewableCostRows() {}

    static void add(Draft draft, BalanceRows balance) {
        double weight = draft.goal.costWeight();
        for (int t = 0; weight != 0 && t < draft.problem.periodCount(); t++) {
            RenewableCostCurve cost = draft.problem.period(t).conditions().renewableCost();
            if (cost == null) {
                continue;
            }
            draft.model.addOffset(weight * cost.value(0));
            int row = draft.model.addRow(0, 0);
            for (int source : balance.sourceColumns(t)) {
                draft.add(row, source, 1);
            }
            for (int k = 0; k < cost.segments(); k++) {
                double widthMw = cost.knotMw(k + 1) - cost.knotMw(k);
                draft.add(row, draft.model.addColumn(weight * cost.slope(k), 0, widthMw), -1);
            }
        }
    }
}
