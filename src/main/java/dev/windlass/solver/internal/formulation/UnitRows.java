package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.OutputRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a unit whose periods on and off are known.
 *
 * <pre>
 * low ≤ P ≤ high
 * P + reserve ≤ ceiling
 * −fall ≤ P(t) − P(t−1),  P(t) + reserve − P(t−1) ≤ rise,  while it runs in both periods
 * </pre>
 */
final class UnitRows {
    private final Draft draft;
    private final ReserveRows reserve;
    private final Generator unit;
    private final int i;

    UnitRows(Draft draft, ReserveRows reserve, int i) {
        this.draft = draft;
        this.reserve = reserve;
        this.i = i;
        unit = draft.problem.unit(i);
    }

    /** Null if a period leaves the unit no output. */
    @Nullable
    List<Cell> add(IntPredicate on) {
        List<Cell> cells = new ArrayList<>();
        Cell before = null;
        for (int t = 0; t < draft.problem.periodCount(); t++) {
            if (!on.test(t)) {
                before = null;
                continue;
            }
            OutputRange range = range(t, on);
            if (range == null) {
                return null;
            }
            before = addCell(t, range, before);
            cells.add(before);
        }
        return cells;
    }

    private @Nullable OutputRange range(int t, IntPredicate on) {
        Problem problem = draft.problem;
        OutputRange range = OutputRange.of(problem, t, i);
        if (!(t == 0 ? unit.initiallyOn() : on.test(t - 1))) {
            range = range.under(Draft.UNLIMITED, OutputRange.startCeilingMw(unit));
        }
        if (t + 1 < problem.periodCount()
                && !on.test(t + 1)
                && !problem.period(t + 1).limits().out(i)) {
            range = range.under(OutputRange.stopOutputMw(unit), OutputRange.stopCeilingMw(unit));
        }
        return range.outside(unit.zones());
    }

    private Cell addCell(int t, OutputRange range, @Nullable Cell before) {
        int output = draft.model.addColumn(0, range.lowMw(), range.highMw());
        int held = reserve.addUnit(t, unit, range.ceilingMw() - range.lowMw());
        if (held != Draft.NONE && range.highMw() + draft.model.columnHigh(held) > range.ceilingMw()) {
            int row = draft.model.addRow(range.lowMw(), range.ceilingMw());
            draft.add(row, output, 1);
            draft.add(row, held, 1);
        }
        Cell cell = new Cell(t, i, range.lowMw(), range.highMw(), range.ceilingMw(), output, held, null);
        if (before != null) {
            addRamps(before, cell);
        }
        return cell;
    }

    /** A side that cannot bind gets no row. One row serves both sides unless reserve enters the rising one. */
    private void addRamps(Cell before, Cell cell) {
        boolean reserved = cell.reserve() != Draft.NONE;
        boolean riseBinds = (reserved ? cell.ceilingMw() : cell.highMw()) - before.lowMw() > unit.riseMw();
        boolean fallBinds = before.highMw() - cell.lowMw() > unit.fallMw();
        if (riseBinds) {
            draft.add(addRamp(before, cell), cell.reserve(), 1);
        }
        if (fallBinds && (reserved || !riseBinds)) {
            addRamp(before, cell);
        }
    }

    private int addRamp(Cell before, Cell cell) {
        int row = draft.model.addRow(-unit.fallMw(), unit.riseMw());
        draft.add(row, cell.output(), 1);
        draft.add(row, before.output(), -1);
        return row;
    }
}
