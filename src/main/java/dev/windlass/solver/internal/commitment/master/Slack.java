package dev.windlass.solver.internal.commitment.master;

/** Buys what a row lacks, or sells what it has too much of. The two slacks' costs are the walls of the box around its price. */
final class Slack extends Variable {
    double cost;

    /** @param sign 1 to buy, −1 to sell */
    Slack(int row, int sign) {
        rows = new int[] {row};
        entries = new double[] {sign};
        size = 1;
    }

    int row() {
        return rows[0];
    }

    boolean buys() {
        return entries[0] > 0;
    }

    @Override
    double cost() {
        return cost;
    }
}
