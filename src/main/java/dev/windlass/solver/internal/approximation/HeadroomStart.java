package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Gives every plant all the headroom that a vertex without reserve leaves it. The engine would get there too, but by one
 * pivot for each plant and period, which on a large case is most of its time.
 */
final class HeadroomStart {
    private static final int NONE = -1;

    private HeadroomStart() {}

    /**
     * Raises each headroom column until one of its own rows binds, and exchanges the two in the basis.
     *
     * @param model the formulation's, with which the basis begins
     * @param x the vertex, at which no headroom is held
     */
    static void raise(LinearModel model, BitSet headroom, double[] x, Basis basis) {
        double[] sums = model.rowSums(x);
        double[] room = new double[model.columns()];
        int[] limitingEntry = new int[model.columns()];
        Arrays.setAll(room, model::columnHigh);
        Arrays.fill(limitingEntry, NONE);
        for (int entry = 0; entry < model.entries(); entry++) {
            int column = model.entryColumn(entry);
            int row = model.entryRow(entry);
            double coefficient = model.entryValue(entry);
            double step = ((coefficient > 0 ? model.rowHigh(row) : model.rowLow(row)) - sums[row]) / coefficient;
            if (headroom.get(column) && step < room[column]) {
                room[column] = step;
                limitingEntry[column] = entry;
            }
        }
        headroom.stream().filter(column -> basis.columns[column] != Basis.BASIC).forEach(column -> {
            int entry = limitingEntry[column];
            if (entry == NONE) {
                basis.columns[column] = Basis.AT_HIGH;
            } else if (basis.rows[model.entryRow(entry)] == Basis.BASIC) {
                basis.columns[column] = Basis.BASIC;
                basis.rows[model.entryRow(entry)] = model.entryValue(entry) > 0 ? Basis.AT_HIGH : Basis.AT_LOW;
            } else {
                basis.columns[column] = Basis.AT_LOW;
            }
        });
    }
}
