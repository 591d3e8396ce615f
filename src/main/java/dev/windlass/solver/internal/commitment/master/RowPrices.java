package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.row.Row;

/** Prices together with their rows, so that they stay of use while cuts come and go. Nobody changes them. */
public final class RowPrices {
    final Row[] rows;
    final double[] values;

    RowPrices(Row[] rows, double[] values) {
        this.rows = rows;
        this.values = values;
    }
}
