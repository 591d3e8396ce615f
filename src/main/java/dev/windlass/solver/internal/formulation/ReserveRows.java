package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.system.Conditions;
import java.util.BitSet;

/**
 * In each period, {@code Σ headroom + priced shortage ≥ reserve + output at risk}. The last is there where the reserve is
 * sized by risk, and is at least 0 and at least {@code Σ sources − firm output}. A problem without reserve has no rows.
 */
public final class ReserveRows {
    /** A cost with a sign but no size. It breaks ties towards all the headroom there is, which leaves the row slack. */
    private static final double KEEP_ALL = -1e-30;

    private final BitSet headroom = new BitSet();
    private final Draft draft;
    private final int[] rows;
    private final int[] shortage;

    ReserveRows(Draft draft, BalanceRows balance) {
        this.draft = draft;
        Problem problem = draft.problem;
        rows = new int[problem.hasReserve() ? problem.periodCount() : 0];
        shortage = new int[rows.length];
        for (int t = 0; t < rows.length; t++) {
            Conditions conditions = problem.period(t).conditions();
            double mostMw = conditions.requiredReserveMw(problem.period(t).renewableMaxMw());
            rows[t] = draft.atLeast(conditions.reserveMw());
            // Room beyond the requirement, so that the next MW of it is priced too.
            shortage[t] = draft.slack(Aim.Miss.RESERVE, t, problem.penalties().reserve(), mostMw + 1);
            draft.add(rows[t], shortage[t], 1);
            draft.soften(rows[t], 1);
            if (conditions.sizesReserveByRisk()) {
                draft.add(rows[t], addOutputAtRisk(balance.sourceColumns(t), conditions.firmMw(), mostMw), -1);
            }
        }
    }

    private int addOutputAtRisk(int[] sources, double firmMw, double mostMw) {
        // The ceiling never binds, but a bound from multipliers needs one.
        int atRisk = draft.model.addColumn(0, 0, mostMw + 1);
        int row = draft.atMost(firmMw);
        draft.add(row, atRisk, -1);
        for (int source : sources) {
            draft.add(row, source, 1);
        }
        return atRisk;
    }

    /** −1 in a problem without reserve. */
    public int row(int period) {
        return rows.length == 0 ? Draft.NONE : rows[period];
    }

    /** The columns of every plant's headroom. */
    public BitSet headroom() {
        return headroom;
    }

    /** With no output to ramp from, the first period's rise counts as 0. */
    int addUnit(int t, Generator unit, double roomMw) {
        boolean free = t == 0 && Double.isNaN(unit.initialMw());
        return add(t, Math.min(Math.min(roomMw, unit.maxReserveMw()), free ? unit.riseMw() : Draft.UNLIMITED));
    }

    /** The column of one plant's headroom; none if it holds nothing. */
    int add(int t, double mostMw) {
        if (rows.length == 0 || mostMw <= 0) {
            return Draft.NONE;
        }
        int column = draft.model.addColumn(KEEP_ALL, 0, mostMw);
        headroom.set(column);
        draft.add(rows[t], column, 1);
        return column;
    }

    double shortageMw(int t, double[] x) {
        return rows.length == 0 ? 0 : Draft.valueOf(shortage[t], x);
    }
}
