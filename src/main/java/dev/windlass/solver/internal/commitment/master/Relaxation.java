package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.row.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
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

    /** A smaller weight is rounding. */
    private static final double LEAST_WEIGHT = 1e-10;

    private static final double CEILING_MARGIN = 0.01;

    private final Fleet fleet;
    private final BooleanSupplier stopped;
    private final Master master;
    private final Pricing pricing;
    private double[] centre;
    private boolean feasible;

    private Relaxation(Fleet fleet, Master master, double[] centre, BooleanSupplier stopped) {
        this.fleet = fleet;
        this.master = master;
        this.centre = centre;
        this.stopped = stopped;
        pricing = new Pricing(fleet, master, stopped);
    }

    /** Null if some plant's own rules leave it no plan. */
    public static @Nullable Relaxation of(Fleet fleet, BooleanSupplier stopped) {
        Master master = new Master(fleet.periods(), fleet.rows());
        Relaxation relaxation = new Relaxation(fleet, master, fleet.roughPrices(), stopped);
        @Nullable Plan[] plans = relaxation.pricing.firstPlans(relaxation.centre);
        for (int plant = 0; plant < plans.length; plant++) {
            Plan plan = plans[plant];
            if (plan == null) {
                return null;
            }
            master.addPlant(fleet.plant(plant), plan);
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
        double[] radius = new double[centre.length];
        Arrays.fill(radius, precision.radius());
        double value = pricing.lagrangian(centre, precision.quick());
        for (int round = 0; value - pricing.excess(centre) < cutoff && !stopped.getAsBoolean(); round++) {
            master.solve(centre, radius, stopped);
            double promise = fleet.fixedCost() + master.objective() - value;
            boolean closed = promise < precision.tolerance();
            feasible = master.isFeasible();
            if ((closed && feasible && !master.sellsSurplus()) || round >= precision.mostRounds()) {
                break;
            }
            double trial = pricing.lagrangian(master.prices, precision.quick());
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

    /** @param fixings for the plants that plan */
    public void impose(Fixing[] fixings) {
        for (int plant = 0; plant < fixings.length; plant++) {
            master.pools.get(plant).fix(fixings[plant]);
        }
    }

    /** The best prices so far, which nobody may change. */
    public double[] prices() {
        return centre;
    }

    /** Rows that were added since these prices were taken start at 0. */
    public void startFrom(double[] prices) {
        centre = Arrays.copyOf(prices, centre.length);
    }

    public List<Row> rows() {
        return master.rows.list();
    }

    public void add(List<? extends Row> more, List<Offer> offers) {
        List<Row> all = new ArrayList<>(rows());
        all.addAll(more);
        offers.forEach(master::addOffer);
        master.setRows(all);
        centre = Arrays.copyOf(centre, all.size());
    }

    /** Drops those of the given rows that neither bind nor have a price. Prices taken before are then of no use. */
    public void dropIdle(Predicate<Row> droppable) {
        int[] kept = IntStream.range(0, centre.length)
                .filter(j -> centre[j] != 0 || !master.hasSlack(j) || !droppable.test(master.rows.get(j)))
                .toArray();
        if (kept.length < centre.length) {
            master.setRows(IntStream.of(kept).mapToObj(master.rows::get).toList());
            centre = IntStream.of(kept).mapToDouble(j -> centre[j]).toArray();
        }
    }

    /** No schedule costs more under the rows so far, so a Lagrangian above this proves that there is none. */
    public double costCeiling() {
        double ceiling = fleet.fixedCost()
                + master.pools.stream()
                        .mapToDouble(pool -> pool.plant.costCeiling())
                        .sum();
        return ceiling + 1 + CEILING_MARGIN * Math.abs(ceiling);
    }

    /** The steps taken so far: about one for each nanosecond of one core. */
    public long work() {
        return master.work() + pricing.work();
    }
}
