package dev.windlass.solver.internal.sensitivity;

import dev.windlass.solver.internal.linear.Incidence;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds the rows whose multipliers a vertex leaves open.
 *
 * <p>A basic column strictly inside its bounds gives the multipliers one equation, and such columns are independent. Each
 * is matched with a binding row of its own. A row is open if it has no column, or shares one with an open row; the others
 * form a square system, which has one solution.
 */
final class OpenRows {
    private static final int NONE = -1;

    private final Incidence rowsOfColumn;
    private final BitSet binding;
    private final int[] columnOfRow;
    private final int[] rowOfColumn;

    /** For each row, the column from which the present search has reached it, and which search that was. */
    private final int[] reachedFrom;

    private final int[] search;

    private OpenRows(LinearModel model, Incidence rowsOfColumn, BitSet binding) {
        this.rowsOfColumn = rowsOfColumn;
        this.binding = binding;
        columnOfRow = new int[model.rows()];
        rowOfColumn = new int[model.columns()];
        reachedFrom = new int[model.rows()];
        search = new int[model.rows()];
        Arrays.fill(columnOfRow, NONE);
        Arrays.fill(rowOfColumn, NONE);
        Arrays.fill(search, NONE);
    }

    /** @param inner the basic columns that lie strictly inside their bounds */
    static BitSet of(LinearModel model, Incidence byColumn, Incidence byRow, BitSet inner, BitSet binding) {
        OpenRows matching = new OpenRows(model, byColumn, binding);
        inner.stream().forEach(matching::match);
        BitSet open = new BitSet();
        Deque<Integer> queue = new ArrayDeque<>();
        binding.stream().filter(row -> matching.columnOfRow[row] == NONE).forEach(queue::add);
        queue.forEach(open::set);
        while (!queue.isEmpty()) {
            for (int entry : byRow.entries(queue.remove())) {
                int row = matching.rowOfColumn[model.entryColumn(entry)];
                if (row != NONE && !open.get(row)) {
                    open.set(row);
                    queue.add(row);
                }
            }
        }
        return open;
    }

    /** Seeks the nearest free row, through rows whose columns could move on to another. */
    private void match(int column) {
        Deque<Integer> queue = new ArrayDeque<>(List.of(column));
        while (!queue.isEmpty()) {
            int from = queue.remove();
            for (int entry : rowsOfColumn.entries(from)) {
                int row = rowsOfColumn.model().entryRow(entry);
                if (binding.get(row) && search[row] != column) {
                    search[row] = column;
                    reachedFrom[row] = from;
                    if (columnOfRow[row] == NONE) {
                        shiftAlongPath(row);
                        return;
                    }
                    queue.add(columnOfRow[row]);
                }
            }
        }
    }

    private void shiftAlongPath(int freeRow) {
        for (int row = freeRow; row != NONE; ) {
            int column = reachedFrom[row];
            int givenUp = rowOfColumn[column];
            rowOfColumn[column] = row;
            columnOfRow[row] = column;
            row = givenUp;
        }
    }
}
