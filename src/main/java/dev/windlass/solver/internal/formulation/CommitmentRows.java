package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Generator;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.OutputRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The output of a unit with commitment, in terms of its {@link SwitchRows}. With {@code q = P − min·u}:
 *
 * <pre>
 * low·u ≤ P
 * P + reserve ≤ ceiling·u, less what a recent start or the next stop takes from the ceiling
 * P ≤ high·u, less what a coming stop takes from it
 * q(t) + reserve − q(t−1) ≤ rise·u(t), less what a start takes from the rise
 * q(t−1) − q(t) ≤ fall·u(t−1), less what a stop takes from the fall
 * </pre>
 *
 * Within one up time there is at most one start or stop, which is why their terms may share a row.
 */
final class CommitmentRows {
    private final Draft draft;
    private final ReserveRows reserve;
    private final SwitchRows switches;
    private final Generator unit;
    private final int i;
    private final int periods;
    private final int upPeriods;

    CommitmentRows(Draft draft, ReserveRows reserve, int i, SwitchRows switches) {
        this.draft = draft;
        this.reserve = reserve;
        this.switches = switches;
        this.i = i;
        unit = draft.problem.unit(i);
        periods = draft.problem.periodCount();
        upPeriods = Objects.requireNonNull(unit.switching()).minUpPeriods();
    }

    /** Null if the unit must run in a period that leaves it no output. */
    @Nullable
    List<Cell> add() {
        if (!switches.fixKnownStates(t -> range(t) != null)) {
            return null;
        }
        List<Cell> cells = new ArrayList<>();
        Cell before = null;
        for (int t = 0; t < periods; t++) {
            OutputRange range = range(t);
            Cell cell = range == null ? null : addCell(t, range);
            if (cell != null) {
                cells.add(cell);
                addCeiling(cell);
                addDescent(cell);
            }
            if (cell != null && before != null) {
                addRise(before, cell);
                addFall(before, cell);
            }
            before = cell;
        }
        return cells;
    }

    private @Nullable OutputRange range(int t) {
        return switches.out(t) ? null : OutputRange.of(draft.problem, t, i).outside(unit.zones());
    }

    private Cell addCell(int t, OutputRange range) {
        int output = draft.model.addColumn(0, Math.min(0, range.lowMw()), Math.max(0, range.highMw()));
        int floor = draft.atLeast(0);
        draft.add(floor, output, 1);
        draft.add(floor, switches.on[t], -range.lowMw());
        Cell.State state = new Cell.State(
                switches.on[t],
                switches.start[t],
                t + 1 < periods && !switches.out(t + 1) ? switches.stop[t + 1] : Draft.NONE,
                OutputRange.startCeilingMw(unit),
                OutputRange.stopOutputMw(unit),
                upPeriods == 1);
        int held = reserve.addUnit(t, unit, range.ceilingMw() - range.lowMw());
        if (held != Draft.NONE && draft.model.columnHigh(held) < range.ceilingMw() - range.lowMw()) {
            int row = draft.atMost(0);
            draft.add(row, held, 1);
            draft.add(row, state.on(), -draft.model.columnHigh(held));
        }
        return new Cell(t, i, range.lowMw(), range.highMw(), range.ceilingMw(), output, held, state);
    }

    private void addCeiling(Cell cell) {
        int t = cell.period();
        double byStart = Math.max(0, cell.ceilingMw() - OutputRange.startCeilingMw(unit));
        double byStop = Math.max(0, cell.ceilingMw() - OutputRange.stopCeilingMw(unit));
        if (upPeriods == 1) {
            // A run of one period loses the larger of the two, not their sum.
            addCeiling(cell, byStart, Math.max(0, byStop - byStart));
            if (byStart > 0 && byStop > 0) {
                addCeiling(cell, Math.max(0, byStart - byStop), byStop);
            }
            return;
        }
        int row = addCeiling(cell, byStart, byStop);
        double cut = byStart - unit.riseMw();
        for (int s = t - 1; s >= 0 && s > t - upPeriods + 1 && !switches.out(s) && cut > 0; s--) {
            draft.add(row, switches.start[s], cut);
            cut -= unit.riseMw();
        }
    }

    private int addCeiling(Cell cell, double byStart, double byStop) {
        Cell.State state = Objects.requireNonNull(cell.state());
        int row = draft.atMost(0);
        draft.add(row, cell.output(), 1);
        draft.add(row, cell.reserve(), 1);
        draft.add(row, state.on(), -cell.ceilingMw());
        draft.add(row, state.start(), byStart);
        draft.add(row, state.stopNext(), byStop);
        return row;
    }

    /** Before a stop, the output must have come down by one ramp a period. */
    private void addDescent(Cell cell) {
        int t = cell.period();
        double cut = cell.highMw() - OutputRange.stopOutputMw(unit);
        if (cut <= 0 || Double.isInfinite(unit.fallMw())) {
            return;
        }
        int row = draft.atMost(0);
        draft.add(row, cell.output(), 1);
        draft.add(row, switches.on[t], -cell.highMw());
        for (int s = t + 1; s < periods && s - t <= upPeriods && !switches.out(s) && cut > 0; s++) {
            draft.add(row, switches.stop[s], cut);
            cut -= unit.fallMw();
        }
    }

    private void addRise(Cell before, Cell cell) {
        int t = cell.period();
        if (cell.ceilingMw() - before.lowMw() > unit.riseMw()) {
            int row = addChange(t, cell, t - 1, before, unit.riseMw());
            draft.add(row, cell.reserve(), 1);
            draft.add(row, switches.start[t], unit.minMw() + unit.riseMw() - OutputRange.startCeilingMw(unit));
        }
    }

    private void addFall(Cell before, Cell cell) {
        int t = cell.period();
        if (before.highMw() - cell.lowMw() > unit.fallMw()) {
            int row = addChange(t - 1, before, t, cell, unit.fallMw());
            draft.add(row, switches.stop[t], unit.minMw() + unit.fallMw() - OutputRange.stopOutputMw(unit));
        }
    }

    /** {@code q(a) − q(b) ≤ ramp·u(a)}. */
    private int addChange(int a, Cell atA, int b, Cell atB, double rampMw) {
        int row = draft.atMost(0);
        draft.add(row, atA.output(), 1);
        draft.add(row, switches.on[a], -unit.minMw() - rampMw);
        draft.add(row, atB.output(), -1);
        draft.add(row, switches.on[b], unit.minMw());
        return row;
    }
}
