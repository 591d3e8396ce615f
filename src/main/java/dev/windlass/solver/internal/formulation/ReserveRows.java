package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import java.util.BitSet;

/** In each period, {@code Σ headroom + priced shortage ≥ reserve}. A problem without reserve has no such rows. */
public final class ReserveRows {
    /** A cost with a sign but no size. It breaks ties towards all the headroom there is, which leaves the row slack. */
    private static final double KEEP_ALL = -1e-30;

    private final BitSet headroom = new BitSet();
    private final Draft draft;
    private final int[] rows;
    private final int[] shortage;

    ReserveRows(Draft draft) {
        this.draft = draft;
        Problem problem = draft.problem;
        rows = new int[problem.hasReserve() ? problem.periodCount() : 0];
        shortage = new int[rows.length];
        for (int t = 0; t < rows.length; t++) {
            double requiredMw = problem.period(t).conditions().reserveMw();
            rows[t] = draft.atLeast(requiredMw);
            // Room beyond the requirement, so that the next MW of it is priced too.
            shortage[t] = draft.slack(Aim.Miss.RESERVE, t, problem.penalties().reserve(), requiredMw + 1);
            draft.add(rows[t], shortage[t], 1);
            draft.soften(rows[t], 1);
        }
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
