package dev.windlass.solver.period.internal.relaxation;

import java.util.Arrays;

/**
 * One stage of the knapsack's dynamic programme. For each cell of total displacement it holds the least cost of any moves
 * that end there, and the part of the cell that those under the limit can end in. Where units share their valve points
 * that part is a single point, and the width of the cells costs the bound nothing.
 */
final class CellTable {
    /** Each move widens a part by this share of a cell, which outweighs its rounding. */
    private static final double ROUNDING = 1e-9;

    private final double limit;
    private final double[] cost;

    /** In shares of the cell. */
    private final double[] low;

    private final double[] high;

    /** No cell outside these is under the limit. */
    private int first;

    private int last;

    /** With no moves made. */
    CellTable(int cells, int origin, double limit) {
        this.limit = limit;
        cost = new double[cells];
        low = new double[cells];
        high = new double[cells];
        Arrays.fill(cost, limit);
        Arrays.fill(low, 1);
        cost[origin] = 0;
        low[origin] = 0;
        first = origin;
        last = origin;
    }

    /** A choice is 0 for a source that stayed. Otherwise it holds the corner, and whether the move carried a cell further. */
    static int cornerOf(char choice) {
        return choice / 2 - 1;
    }

    static int carryOf(char choice) {
        return choice % 2;
    }

    private static char choice(int corner, int carry) {
        return (char) (2 * (corner + 1) + carry);
    }

    int size() {
        return cost.length;
    }

    int cellsInUse() {
        return last - first + 1;
    }

    /** The limit, for a cell that nothing cheaper reaches. */
    double cost(int cell) {
        return cell >= 0 && cell < cost.length ? cost[cell] : limit;
    }

    double low(int cell) {
        return low[cell];
    }

    double high(int cell) {
        return high[cell];
    }

    /** Catches up with a later stage. */
    void copy(CellTable later) {
        first = later.first;
        last = later.last;
        System.arraycopy(later.cost, first, cost, first, cellsInUse());
        System.arraycopy(later.low, first, low, first, cellsInUse());
        System.arraycopy(later.high, first, high, first, cellsInUse());
    }

    /** Adds one source's move to a corner, of so many cells, to everything that the stage before reaches. */
    void move(CellTable before, double cells, double moveCost, int corner, char[] choices) {
        int shift = (int) Math.floor(cells);
        double fraction = cells - shift;
        int end = Math.min(before.last, cost.length - 1 - shift);
        for (int cell = Math.max(before.first, -shift - 1); cell <= end; cell++) {
            double total = before.cost[cell] + moveCost;
            if (total < limit) {
                double from = before.low[cell] + fraction - ROUNDING;
                double to = before.high[cell] + fraction + ROUNDING;
                if (from < 1) {
                    reach(cell + shift, from, to, total, choice(corner, 0), choices);
                }
                if (to >= 1) {
                    reach(cell + shift + 1, from - 1, to - 1, total, choice(corner, 1), choices);
                }
            }
        }
    }

    private void reach(int cell, double from, double to, double total, char choice, char[] choices) {
        if (cell < 0 || cell >= cost.length) {
            return;
        }
        if (from < low[cell]) {
            low[cell] = from < 0 ? 0 : from;
        }
        if (to > high[cell]) {
            high[cell] = to > 1 ? 1 : to;
        }
        if (total < cost[cell]) {
            cost[cell] = total;
            choices[cell] = choice;
            first = Math.min(first, cell);
            last = Math.max(last, cell);
        }
    }
}
