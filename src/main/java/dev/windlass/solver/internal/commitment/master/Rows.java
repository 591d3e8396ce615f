package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.row.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The master's rows, numbered, and found by period. */
final class Rows {
    private final int periods;
    private Row[] all = {};

    /** The horizon's rows come after the last period's. */
    private int[][] byPeriod = {};

    Rows(int periods, List<Row> rows) {
        this.periods = periods;
        set(rows);
    }

    void set(List<Row> rows) {
        all = rows.toArray(Row[]::new);
        int[] counts = new int[periods + 1];
        rows.forEach(row -> counts[slot(row)]++);
        byPeriod = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int j = all.length - 1; j >= 0; j--) {
            byPeriod[slot(all[j])][--counts[slot(all[j])]] = j;
        }
    }

    private int slot(Row row) {
        return row.period == Row.HORIZON ? periods : row.period;
    }

    int periods() {
        return periods;
    }

    int count() {
        return all.length;
    }

    Row get(int row) {
        return all[row];
    }

    /** Nobody may change it. */
    Row[] all() {
        return all;
    }

    /** −1 for a row that is not here. */
    int indexOf(Row row, int guess) {
        if (guess < all.length && all[guess] == row) {
            return guess;
        }
        for (int j : byPeriod[slot(row)]) {
            if (all[j] == row) {
                return j;
            }
        }
        return -1;
    }

    List<Row> list() {
        return List.of(all);
    }

    void subtractActivity(Plant plant, Plan plan, double[] from) {
        for (int k = 0; k <= plan.mw.length; k++) {
            for (int j : byPeriod[k < plan.mw.length ? plan.firstPeriod + k : periods]) {
                from[j] -= all[j].activity(plant, plan);
            }
        }
    }

    /** For a plan of one period. */
    double earnings(Plant plant, Plan plan, double[] prices) {
        double sum = 0;
        for (int j : byPeriod[plan.firstPeriod]) {
            sum += prices[j] * all[j].activity(plant, plan);
        }
        return sum;
    }

    /** Sets a column's entries to its activities less those of another plan. */
    void writeDifference(Column column, Plan base) {
        Plan plan = column.plan;
        column.base = base;
        column.size = 0;
        for (int k = 0; k < plan.mw.length; k++) {
            if (plan.mw[k] != base.mw[k]
                    || plan.headroomMw[k] != base.headroomMw[k]
                    || plan.status[k] != base.status[k]) {
                append(column, base, byPeriod[plan.firstPeriod + k]);
            }
        }
        append(column, base, byPeriod[periods]);
        double squares = 1;
        for (int k = 0; k < column.size; k++) {
            squares += column.entries[k] * column.entries[k];
        }
        column.steepness = 1 / Math.sqrt(squares);
    }

    private void append(Column column, Plan base, int[] rows) {
        if (column.size + rows.length > column.rows.length) {
            column.rows = Arrays.copyOf(column.rows, 2 * column.size + rows.length + 12);
            column.entries = Arrays.copyOf(column.entries, column.rows.length);
        }
        Plant plant = column.pool.plant;
        for (int j : rows) {
            double difference = all[j].activity(plant, column.plan) - all[j].activity(plant, base);
            if (difference != 0) {
                column.rows[column.size] = j;
                column.entries[column.size++] = difference;
            }
        }
    }
}
