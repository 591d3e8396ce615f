package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.row.CutRow;
import dev.windlass.solver.internal.commitment.row.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The problem with each plant free to mix its plans, under some fixings. It is solved from both sides by the box-step method:
 * the {@link Master} mixes the known plans and proposes prices near the best so far, and {@link Pricing} answers with better
 * plans and a lower bound. One thread uses it at a time.
 */
public final class Relaxation {
    /** A step that gains this share of what the master promised widens the box where it reached a wall. */
    private static final double GOOD_STEP = 0.3;

    private static final double WIDENING = 2.5;
    private static final double NARROWING = 0.8;
    private static final double LEAST_RADIUS = 1e-4;
    private static final double MOST_RADIUS = 1e6;
    private static final double AT_WALL = 0.999;

    /** While the mix is not feasible, even a quick solve asks every plant after so many rounds. */
    private static final int PATIENCE = 7;

    /** A quick solve gives up on a mix that prices this many times any known one do not make feasible. */
    private static final double HOPELESS = 100;

    /** A smaller weight is rounding. */
    private static final double LEAST_WEIGHT = 1e-10;

    private static final double RESOLUTION = 1e-9;
    private static final double CEILING_MARGIN = 0.01;

    private final Fleet fleet;
    private final BooleanSupplier stopped;
    private final Master master;
    private final Pricing pricing;
    private double[] centre;
    private boolean feasible;
    private boolean converged;

    private Relaxation(Fleet fleet, Master master, double[] centre, BooleanSupplier stopped) {
        this.fleet = fleet;
        this.master = master;
        this.centre = centre;
        this.stopped = stopped;
        pricing = new Pricing(fleet, master, stopped);
    }

    /** Null if some plant's own rules leave it no plan, or if stopped. */
    public static @Nullable Relaxation of(Fleet fleet, BooleanSupplier stopped) {
        Master master = new Master(fleet.periods(), fleet.rows());
        Relaxation relaxation = new Relaxation(fleet, master, fleet.roughPrices(), stopped);
        if (!relaxation.pricing.addPlants(relaxation.centre)) {
            return null;
        }
        fleet.offers().forEach(master::addOffer);
        master.restart();
        relaxation.useBothCores(true);
        PriceGuess.improve(master, relaxation.pricing, relaxation.centre);
        relaxation.pricing.lagrangian(relaxation.centre, false);
        master.restart();
        return relaxation;
    }

    public Relaxation copy(BooleanSupplier otherStop) {
        return new Relaxation(fleet, new Master(master), centre.clone(), otherStop);
    }

    /** Changes the speed, never the answer. */
    public void useBothCores(boolean both) {
        pricing.parallel = both;
    }

    /**
     * Improves the prices until they are precise enough, or the value reaches the cutoff.
     *
     * @return the Lagrangian. Unless the precision is quick, no schedule within the fixings costs less
     */
    public double solve(Precision precision, double cutoff) {
        feasible = false;
        converged = false;
        double[] radius = new double[centre.length];
        Arrays.fill(radius, precision.radius());
        double hopeless = HOPELESS * Math.max(largest(centre), fleet.dearestPrice());
        double value = pricing.lagrangian(centre, precision.quick());
        for (int round = 0; value - pricing.excess(centre) < cutoff && !stopped.getAsBoolean(); round++) {
            master.solve(centre, radius, stopped);
            double promise = fleet.fixedCost() + master.objective() - value;
            boolean closed = promise < precision.tolerance();
            feasible = master.isFeasible();
            converged = closed && feasible && !master.sellsSurplus();
            if (converged || round >= precision.mostRounds()) {
                break;
            }
            boolean stuck = !feasible && round >= PATIENCE;
            if (stuck && precision.quick() && largest(centre) > hopeless) {
                break;
            }
            double trial = pricing.lagrangian(master.prices, precision.quick() && !(stuck && round % PATIENCE == 0));
            if (trial == Double.NEGATIVE_INFINITY) {
                break;
            }
            boolean good = closed || trial - value > GOOD_STEP * promise;
            resize(radius, good, good || trial > value);
            if (good || trial > value) {
                value = trial;
                centre = master.prices.clone();
            }
        }
        return value - pricing.excess(centre);
    }

    private static double largest(double[] prices) {
        double largest = 0;
        for (double price : prices) {
            largest = Math.max(largest, Math.abs(price));
        }
        return largest;
    }

    private void resize(double[] radius, boolean good, boolean gained) {
        for (int j = 0; j < radius.length; j++) {
            if (good && Math.abs(master.prices[j] - centre[j]) > AT_WALL * radius[j]) {
                radius[j] = Math.min(MOST_RADIUS, WIDENING * radius[j]);
            } else if (!gained) {
                radius[j] = Math.max(LEAST_RADIUS, NARROWING * radius[j]);
            }
        }
    }

    /** Whether the last solve ended on a mix that meets every row. */
    public boolean isFeasible() {
        return feasible && !stopped.getAsBoolean();
    }

    /** Whether the last solve reached its precision. */
    public boolean hasConverged() {
        return converged;
    }

    /** Sheds the rounding that the pivots have left in the mix. */
    public void refine() {
        master.basis.refactor();
        feasible &= master.isFeasible();
    }

    public Mix mix() {
        Mix mix = new Mix(master.pools.size());
        for (Pool pool : master.pools) {
            for (Column column : pool.columns) {
                if (column.value > LEAST_WEIGHT && !column.barred) {
                    mix.add(column.plan, column.value);
                }
            }
            mix.endPlant();
        }
        return mix;
    }

    /** Each plant's cheapest plan within the fixings, at the best prices so far. Null if one has none, or if stopped. */
    public @Nullable Mix cheapestPlans(Fixing[] fixings) {
        impose(fixings);
        feasible = false;
        if (!Double.isFinite(pricing.lagrangian(centre, false))) {
            return null;
        }
        Mix mix = new Mix(master.pools.size());
        for (Pool pool : master.pools) {
            mix.add(pool.cheapest.plan, 1);
            mix.endPlant();
        }
        return mix;
    }

    /** @param fixings for the plants that plan */
    public void impose(Fixing[] fixings) {
        for (int plant = 0; plant < fixings.length; plant++) {
            master.pools.get(plant).fix(fixings[plant]);
        }
    }

    /** The best prices so far. */
    public RowPrices prices() {
        return new RowPrices(master.rows.all(), centre);
    }

    /** Brings back the cuts that have a price there. Rows that have none there start at 0. */
    public void startFrom(RowPrices prices) {
        List<Row> missing = new ArrayList<>();
        double[] values = new double[centre.length];
        for (int k = 0; k < prices.rows.length; k++) {
            int row = master.rows.indexOf(prices.rows[k], k);
            if (row >= 0) {
                values[row] = prices.values[k];
            } else if (prices.values[k] != 0 && prices.rows[k] instanceof CutRow) {
                missing.add(prices.rows[k]);
            }
        }
        centre = values;
        if (!missing.isEmpty()) {
            add(missing, List.of());
            startFrom(prices);
        }
    }

    public int rowCount() {
        return centre.length;
    }

    /** Cuts that neither bind nor have a price make room for the new rows. */
    public void add(List<? extends Row> more, List<Offer> offers) {
        int[] kept = IntStream.range(0, centre.length)
                .filter(j -> centre[j] != 0 || !master.hasSlack(j) || !(master.rows.get(j) instanceof CutRow))
                .toArray();
        List<Row> all = new ArrayList<>();
        IntStream.of(kept).forEach(j -> all.add(master.rows.get(j)));
        all.addAll(more);
        offers.forEach(master::addOffer);
        master.setRows(all);
        centre = Arrays.copyOf(IntStream.of(kept).mapToDouble(j -> centre[j]).toArray(), all.size());
    }

    /** How near to a cost of this size a bound can be counted on to come. */
    public double resolution(double cost) {
        return RESOLUTION * Math.abs(cost) + 2 * Pricing.LEAST_SAVING * fleet.plannedCount();
    }

    /** No schedule costs more under the rows so far, so a Lagrangian above this proves that there is none. */
    public double costCeiling() {
        double ceiling = fleet.fixedCost()
                + master.pools.stream()
                        .mapToDouble(pool -> pool.plant.costCeiling())
                        .sum();
        return ceiling + 1 + CEILING_MARGIN * Math.abs(ceiling);
    }

    /** The steps taken so far: each takes one core two or three nanoseconds. */
    public long work() {
        return master.work() + pricing.work();
    }
}
