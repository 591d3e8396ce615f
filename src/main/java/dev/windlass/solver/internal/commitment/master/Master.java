package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.row.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The cheapest mix of the known plans, by the primal simplex method:
 *
 * <pre>
 * minimise    Σ cost(plan)·weight(plan) + Σ (centre + radius)·bought(row) − Σ (centre − radius)·sold(row)
 * subject to  Σ activity(plan, row)·weight(plan) + bought(row) − sold(row) = need(row)
 *             each plant's weights add up to 1
 * </pre>
 *
 * The slacks keep each price within a box, and every basis of keys and slacks feasible, so no change ever needs a first phase.
 */
final class Master {
    private static final int PIVOTS_BETWEEN_FACTORINGS = 1000;
    private static final int PIVOTS_AFTER_SHAKY = 20;
    private static final int PIVOTS_BETWEEN_POLLS = 8;

    /** A last guard against cycling, for each row and plant. Any prices give a true bound, so stopping short is safe. */
    private static final int MOST_PIVOTS_EACH = 50;

    /** Less than this of a slack, or of a barred plan's size, is none. */
    private static final double NEGLIGIBLE_MW = 1e-7;

    final Rows rows;
    final List<Pool> pools = new ArrayList<>();
    WorkingBasis basis;
    double[] prices;

    private final Candidates candidates = new Candidates(pools);
    private long earlierWork;

    /** Add the plants, then call {@link #restart}. */
    Master(int periods, List<Row> shared) {
        rows = new Rows(periods, shared);
        basis = new WorkingBasis(rows, pools);
        prices = new double[shared.size()];
    }

    /** A copy with the same plans and the same vertex. */
    Master(Master other) {
        this(other.rows.periods(), other.rows.list());
        List<Column> basic = new ArrayList<>();
        for (Pool source : other.pools) {
            Pool pool = new Pool(source.index, source.plant, rows, source.key.plan);
            pools.add(pool);
            for (Column column : source.columns) {
                Column copy = column == source.key ? pool.key : pool.add(column.plan);
                if (column.position >= 0) {
                    basic.add(copy);
                }
            }
            pool.fix(source.fixing);
        }
        basis.factor(basic, other.slackRows(rows.list()));
    }

    void addPlant(Plant plant, Plan first) {
        pools.add(new Pool(pools.size(), plant, rows, first));
    }

    /** Corners between its ends come when they are the cheapest. */
    void addOffer(Offer offer) {
        addPlant(offer, offer.corners.get(0));
        if (offer.corners.size() > 1) {
            pools.get(pools.size() - 1).add(offer.corners.get(offer.corners.size() - 1));
        }
    }

    /** Begins again from each plant's cheapest plan. */
    void restart() {
        basis.factor(List.of(), new boolean[rows.count()]);
        for (Pool pool : pools) {
            pool.key.position = Variable.OUT;
            pool.key.value = 0;
            pool.key = pool.cheapest;
            pool.key.position = Variable.KEY;
        }
        basis.refactor();
    }

    /** Keeps the vertex if every row that goes has a slack in the basis. */
    void setRows(List<Row> others) {
        boolean[] slackRows = slackRows(others);
        List<Column> basic = basicColumns();
        rows.set(others);
        pools.forEach(pool -> pool.columns.forEach(column -> column.base = null));
        earlierWork += basis.inverse.work + (long) others.size() * others.size() + 30L * pools.size() * rows.periods();
        basis = new WorkingBasis(rows, pools);
        basis.factor(basic, slackRows);
        prices = new double[others.size()];
    }

    private boolean[] slackRows(List<Row> others) {
        boolean[] slackRows = new boolean[others.size()];
        for (int k = 0; k < slackRows.length; k++) {
            int row = rows.indexOf(others.get(k), k);
            slackRows[k] = row < 0 || hasSlack(row);
        }
        return slackRows;
    }

    boolean hasSlack(int row) {
        return basis.buying[row].position >= 0 || basis.selling[row].position >= 0;
    }

    List<Column> basicColumns() {
        List<Column> columns = new ArrayList<>();
        for (Variable variable : basis.basic) {
            if (variable instanceof Column column) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** Finds the cheapest mix, and its {@link #prices} within the box. */
    void solve(double[] centre, double[] radius, BooleanSupplier stopped) {
        setBox(centre, radius);
        basis.prices(prices);
        int most = MOST_PIVOTS_EACH * (rows.count() + pools.size());
        for (int count = 1; count < most && !(count % PIVOTS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()); count++) {
            Variable entering = candidates.next(basis, prices);
            if (entering == null) {
                break;
            }
            double reducedCost = entering.reducedCost(prices);
            Variable left = basis.enter(entering, reducedCost, prices);
            candidates.pivoted(-reducedCost * entering.value, rows.count());
            if (left == null && basis.pivotsSinceFactoring == 0) {
                break;
            } else if (left == null
                    || basis.pivotsSinceFactoring > (basis.shaky ? PIVOTS_AFTER_SHAKY : PIVOTS_BETWEEN_FACTORINGS)) {
                basis.refactor();
                basis.prices(prices);
            } else if (left instanceof Column column && column.barred) {
                // Its penalty has left its rounding in the prices.
                basis.prices(prices);
            }
        }
        for (int j = 0; j < prices.length; j++) {
            prices[j] = Math.max(-basis.selling[j].cost, Math.min(basis.buying[j].cost, prices[j]));
        }
    }

    private void setBox(double[] centre, double[] radius) {
        double allPrices = 1;
        double largestPrice = 0;
        for (int j = 0; j < centre.length; j++) {
            double floor = centre[j] - radius[j];
            basis.buying[j].cost = centre[j] + radius[j];
            basis.selling[j].cost = rows.get(j).isEquality() ? -floor : -Math.max(0, floor);
            allPrices += Math.abs(centre[j]) + radius[j];
            largestPrice = Math.max(largestPrice, Math.abs(centre[j]) + radius[j]);
        }
        candidates.restart(largestPrice);
        for (Pool pool : pools) {
            pool.penalty = pool.penaltyAt(allPrices);
        }
    }

    double objective() {
        double sum = basis.keysCost;
        for (Variable variable : basis.basic) {
            sum += variable.cost() * variable.value;
        }
        for (Pool pool : pools) {
            sum += pool.key.barred ? pool.penalty : 0;
        }
        return sum;
    }

    /** Whether the mix meets every row with allowed plans alone. */
    boolean isFeasible() {
        for (Variable variable : basis.basic) {
            boolean forbidden = variable instanceof Slack slack
                    ? slack.buys() || rows.get(slack.row()).isEquality()
                    : ((Column) variable).barred;
            if (forbidden && megawatts(variable) > NEGLIGIBLE_MW) {
                return false;
            }
        }
        return pools.stream().noneMatch(pool -> pool.key.barred && megawatts(pool.key) > NEGLIGIBLE_MW);
    }

    private static double megawatts(Variable variable) {
        return variable.value * (variable instanceof Column column ? 1 + column.pool.plant.sizeMw() : 1);
    }

    /** Whether a row has more than it needs, while the box keeps its price above 0. */
    boolean sellsSurplus() {
        for (Slack slack : basis.selling) {
            if (slack.value > NEGLIGIBLE_MW && slack.cost < 0) {
                return true;
            }
        }
        return false;
    }

    long work() {
        return earlierWork + basis.inverse.work + candidates.work;
    }
}
