package dev.windlass.solver.internal.commitment.master;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the variable to enter the basis, by partial pricing: it gathers a few good ones, and uses them while they stay good. */
final class Candidates {
    /** A column that saves less than this, in the fleet's unit of cost, is not worth a pivot. */
    private static final double LEAST_SAVING = 1e-7;

    private static final double LEAST_SLACK_SAVING = 1e-9;
    private static final double ORDINARY_PRICE = 1000;
    private static final double IDLE_SAVINGS = 10;
    private static final int IDLE_PIVOTS_PER_ROW = 5;
    private static final int GATHERED = 40;

    /** The list is gathered again when its best has fallen to this share of what it was. */
    private static final double STALE_SHARE = 0.25;

    private final List<Pool> pools;
    private final List<Variable> list = new ArrayList<>();
    private double coarseness = 1;
    private int idlePivots;
    private int nextPool;
    private double staleScore;

    long work;

    Candidates(List<Pool> pools) {
        this.pools = pools;
    }

    /** Rounding in a reduced cost grows with the prices, and so must what counts as a saving. */
    void restart(double largestPrice) {
        list.clear();
        idlePivots = 0;
        coarseness = Math.max(1, largestPrice / ORDINARY_PRICE);
    }

    /** A long run of pivots that gain nothing may be a cycle, so it makes the test coarser until the run ends. */
    void pivoted(double gain, int rows) {
        idlePivots = gain > IDLE_SAVINGS * coarseness * LEAST_SAVING ? 0 : idlePivots + 1;
        if (idlePivots > IDLE_PIVOTS_PER_ROW * rows + pools.size()) {
            idlePivots = 0;
            coarseness *= IDLE_SAVINGS;
        }
    }

    /** Null at the optimum. */
    @Nullable
    Variable next(WorkingBasis basis, double[] prices) {
        Variable best = best(prices, staleScore);
        if (best == null) {
            gather(basis, prices);
            best = best(prices, 0);
            staleScore = best == null ? 0 : STALE_SHARE * best.reducedCost(prices) * best.steepness;
        }
        return best;
    }

    private @Nullable Variable best(double[] prices, double toBeat) {
        Variable best = null;
        double bestScore = toBeat;
        for (int k = list.size() - 1; k >= 0; k--) {
            Variable variable = list.get(k);
            double reduced = variable.position == Variable.OUT ? variable.reducedCost(prices) : 0;
            work += 6 + variable.size;
            if (reduced > -coarseness * (variable instanceof Slack ? LEAST_SLACK_SAVING : LEAST_SAVING)) {
                list.set(k, list.get(list.size() - 1));
                list.remove(list.size() - 1);
            } else if (reduced * variable.steepness < bestScore) {
                bestScore = reduced * variable.steepness;
                best = variable;
            }
        }
        return best;
    }

    private void gather(WorkingBasis basis, double[] prices) {
        list.clear();
        for (int j = 0; j < prices.length; j++) {
            if (basis.buying[j].cost - prices[j] < -coarseness * LEAST_SLACK_SAVING) {
                list.add(basis.buying[j]);
            } else if (basis.selling[j].cost + prices[j] < -coarseness * LEAST_SLACK_SAVING) {
                list.add(basis.selling[j]);
            }
        }
        int wanted = list.size() + GATHERED;
        work += 2L * prices.length;
        for (int seen = 0; seen < pools.size() && list.size() < wanted; seen++) {
            nextPool = nextPool + 1 < pools.size() ? nextPool + 1 : 0;
            gather(pools.get(nextPool).columns, prices);
        }
    }

    private void gather(List<Column> columns, double[] prices) {
        Column best = null;
        double least = -coarseness * LEAST_SAVING;
        for (int k = 0; k < columns.size(); k++) {
            Column column = columns.get(k);
            work += 3;
            if (column.position == Variable.OUT && !column.barred) {
                double reduced = column.reducedCost(prices);
                work += 6 + column.size;
                if (reduced < least) {
                    least = reduced;
                    best = column;
                }
            }
        }
        if (best != null) {
            list.add(best);
        }
    }
}
