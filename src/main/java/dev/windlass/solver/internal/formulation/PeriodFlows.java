package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.network.BusAngles;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.ShiftFactors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one period's flows into rows. While they are few, each is {@code offset + Σ shiftFactor·injection}, which needs
 * no more columns but has an entry for every plant. Once they are many, the rest are written on {@link BusAngles}.
 */
final class PeriodFlows {
    /** The engine is about as quick on a period's angles as on so many shift factors for each bus and line. */
    private static final int FACTORS_PER_ELEMENT = 20;

    /** Over all periods: about 100 MB in each copy of the model. */
    private static final long MOST_FACTORS = 6_000_000;

    /** A round may always add so many rows, and as many as have so many shift factors. */
    private static final int ROWS_IN_A_ROUND = 8;

    private static final int FACTORS_IN_A_ROUND = 8000;

    private final Draft draft;
    private final BalanceRows balance;
    private final Grid grid;
    private final int t;
    private final List<Term> onAngles = new ArrayList<>();
    private int onFactors;
    private @Nullable BusAngles angles;

    private record Term(int row, LineLimit limit, int sign) {}

    PeriodFlows(Draft draft, BalanceRows balance, Grid grid, int t) {
        this.draft = draft;
        this.balance = balance;
        this.grid = grid;
        this.t = t;
    }

    /** Turns to the angles if so many more flows would be too many for shift factors. */
    void expect(int flows) {
        long mostFactors = Math.min(
                (long) FACTORS_PER_ELEMENT * (grid.busCount() + grid.lineCount()),
                MOST_FACTORS / draft.problem.periodCount());
        if (angles == null && (long) (onFactors + flows) * balance.injections(t).size() > mostFactors) {
            angles = addAngles();
        }
    }

    /** Mending the worst overloads mends most others, so dense rows join a few at a time, and at most double. */
    int mostInARound() {
        int affordable = FACTORS_IN_A_ROUND / Math.max(1, balance.injections(t).size());
        return angles != null ? Integer.MAX_VALUE : Math.max(onFactors, Math.max(ROWS_IN_A_ROUND, affordable));
    }

    void add(int row, LineLimit limit, int sign) {
        if (angles != null) {
            angles.addFlow(row, limit, sign);
            onAngles.add(new Term(row, limit, sign));
            return;
        }
        ShiftFactors factors = grid.shiftFactors(limit);
        double unfedFlowMw = factors.offsetMw();
        for (int bus = 0; bus < grid.busCount(); bus++) {
            unfedFlowMw -= factors.at(bus) * balance.demandMw(t, bus);
        }
        draft.model.addConstant(row, sign * unfedFlowMw);
        for (BalanceRows.Injection injection : balance.injections(t)) {
            draft.add(row, injection.column(), sign * injection.coefficient() * factors.at(injection.bus()));
        }
        onFactors++;
    }

    void enterAngles(Basis basis, int knownColumns) {
        if (angles != null) {
            angles.enter(basis, knownColumns);
        }
    }

    /** Replaces the multipliers of the buses' balances by those that the limits' multipliers imply. */
    void priceBalances(double[] multipliers) {
        if (angles != null) {
            angles.price(
                    onAngles.stream().map(Term::limit).toList(),
                    onAngles.stream()
                            .mapToDouble(term -> term.sign * multipliers[term.row])
                            .toArray(),
                    multipliers);
        }
    }

    void fillAngles(double[] byColumn, double value) {
        if (angles != null) {
            angles.fillColumns(byColumn, value);
        }
    }

    void fillBalances(double[] byRow, double value) {
        if (angles != null) {
            angles.fillRows(byRow, value);
        }
    }

    private BusAngles addAngles() {
        BusAngles added = new BusAngles(grid, draft.model, bus -> balance.demandMw(t, bus));
        balance.injections(t).forEach(each -> added.inject(each.bus(), each.column(), each.coefficient()));
        return added;
    }
}
