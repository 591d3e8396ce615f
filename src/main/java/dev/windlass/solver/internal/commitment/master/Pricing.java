package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Planners;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.curves.SafeSum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks the plants for their best plans at given prices y, hands the new ones to the master, and adds up the Lagrangian
 *
 * <pre>L(y) = y·need + Σ over plants of the least (cost(plan) − y·activity(plan))</pre>
 *
 * Every schedule meets the rows, so it costs at least L(y), for any y that is not negative on the inequalities.
 */
final class Pricing {
    /** A planner looks only for plans that save this much; the bound allows for those that save less. */
    static final double LEAST_SAVING = 2e-7;

    /** The fleet is always split this way, so the sums are the same on any number of cores. */
    private static final int PARTS = 2;

    /** In plants times periods. A smaller fleet is planned before a second thread wakes. */
    private static final int WORTH_A_THREAD = 10_000;

    private final Fleet fleet;
    private final Master master;
    private final BooleanSupplier stopped;
    private final Tariff tariff;
    private final List<Planners> planners;

    /** For each plant, its least net cost less its key's. */
    private final double[] savings;

    private long work;
    boolean parallel;

    Pricing(Fleet fleet, Master master, BooleanSupplier stopped) {
        this.fleet = fleet;
        this.master = master;
        this.stopped = stopped;
        tariff = fleet.newTariff();
        planners = IntStream.range(0, PARTS)
                .mapToObj(part -> new Planners(fleet.periods()))
                .toList();
        savings = new double[fleet.plannedCount()];
    }

    /**
     * @param quick passes over plants that have found nothing lately. The value is then an estimate, and no bound
     * @return positive infinity if a plant has no plan at all, and negative infinity if stopped
     */
    double lagrangian(double[] prices, boolean quick) {
        tariff.clear();
        SafeSum sum = new SafeSum();
        sum.add(fleet.fixedCost());
        sum.add(master.basis.keysCost);
        for (int j = 0; j < prices.length; j++) {
            if (prices[j] != 0) {
                master.rows.get(j).pay(prices[j], tariff);
                sum.add(prices[j] * master.basis.unmet[j]);
            }
        }
        IntStream parts = IntStream.range(0, PARTS);
        work += (parallel && (long) savings.length * fleet.periods() > WORTH_A_THREAD ? parts.parallel() : parts)
                .mapToLong(part -> planPart(part, prices, quick))
                .sum();
        if (stopped.getAsBoolean()) {
            return Double.NEGATIVE_INFINITY;
        }
        for (Pool pool : master.pools) {
            double saving = pool.index < savings.length ? savings[pool.index] : chooseCorner(pool, prices);
            if (saving == Double.POSITIVE_INFINITY) {
                return saving;
            }
            sum.add(saving);
        }
        work += 20L * master.pools.size() + (long) prices.length * tariff.energy.length;
        return sum.atLeast();
    }

    private double chooseCorner(Pool pool, double[] prices) {
        Offer offer = (Offer) pool.plant;
        double saving = pool.findCheapest(prices);
        if (offer.corners.size() <= 2) {
            return saving;
        }
        Plan corner = offer.cheapest(
                master.rows.earnings(offer, Offer.plan(offer.period, 1, 0, 0), prices),
                master.rows.earnings(offer, Offer.plan(offer.period, 0, 1, 0), prices));
        work += 4L * offer.corners.size();
        boolean known = pool.columns.stream().anyMatch(column -> column.plan == corner);
        saving = known ? saving : Math.min(saving, adopt(pool, corner, prices));
        pool.forgetUnused();
        return saving;
    }

    /** How far {@link #lagrangian} can lie above the true L(y): by the rows' margins, and by savings too small to look for. */
    double excess(double[] prices) {
        double excess = LEAST_SAVING * savings.length;
        for (int j = 0; j < prices.length; j++) {
            excess += prices[j] * master.rows.get(j).margin();
        }
        return excess;
    }

    private long planPart(int part, double[] prices, boolean quick) {
        Planners planner = planners.get(part);
        long steps = -planner.work();
        List<int[]> groups = fleet.twins();
        for (int group = part;
                group < groups.size() && (group % 64 >= PARTS || !stopped.getAsBoolean());
                group += PARTS) {
            int[] twins = groups.get(group);
            for (int k = 0; k < twins.length; k++) {
                Pool pool = master.pools.get(twins[k]);
                double saving = pool.findCheapest(prices);
                Pool twin = earlierTwin(twins, k);
                if (twin != null) {
                    saving = borrow(pool, twin.cheapest.plan, saving, prices);
                } else if (saving == Double.POSITIVE_INFINITY || !(quick && pool.sleeps())) {
                    saving = plan(pool, planner, saving, prices);
                }
                savings[pool.index] = saving;
                pool.forgetUnused();
                steps += 30L * pool.columns.size();
            }
        }
        return steps + planner.work();
    }

    /** A twin with the same fixing, which has a plan for these prices already. */
    private @Nullable Pool earlierTwin(int[] twins, int k) {
        Pool pool = master.pools.get(twins[k]);
        for (int earlier = k - 1; earlier >= 0; earlier--) {
            Pool twin = master.pools.get(twins[earlier]);
            if (!twin.cheapest.barred && twin.fixing.equals(pool.fixing)) {
                return twin;
            }
        }
        return null;
    }

    private double borrow(Pool pool, Plan plan, double saving, double[] prices) {
        if (plan == pool.cheapest.plan) {
            return saving;
        }
        double borrowed = tariff.netCost(pool.plant, plan) - tariff.netCost(pool.plant, pool.key.plan);
        return borrowed < saving - LEAST_SAVING ? adopt(pool, plan, prices) : Math.min(saving, borrowed);
    }

    private double plan(Pool pool, Planners planner, double saving, double[] prices) {
        double limit = tariff.netCost(pool.plant, pool.key.plan) + saving - LEAST_SAVING;
        Plan plan = planner.cheapest(pool.plant, pool.fixing, tariff, limit);
        pool.planned(plan != null);
        return plan == null ? saving : Math.min(saving, adopt(pool, plan, prices));
    }

    private static double adopt(Pool pool, Plan plan, double[] prices) {
        pool.cheapest = pool.add(plan);
        return pool.cheapest.extraCost() - pool.cheapest.earnings(prices);
    }

    /** Gives the master each unit and store with its best plan at these prices. False if one has no plan, or if stopped. */
    boolean addPlants(double[] prices) {
        IntStream.range(0, prices.length).forEach(j -> master.rows.get(j).pay(prices[j], tariff));
        Map<Plant, Plan> twinsPlans = new HashMap<>();
        for (int index = 0; index < savings.length; index++) {
            Plant plant = fleet.plant(index);
            Plan plan = twinsPlans.get(plant);
            plan = plan != null
                    ? plan
                    : planners.get(0).cheapest(plant, plant.ownFixing(), tariff, Double.POSITIVE_INFINITY);
            if (plan == null || stopped.getAsBoolean()) {
                return false;
            }
            twinsPlans.put(plant, plan);
            master.addPlant(plant, plan);
        }
        return true;
    }

    long work() {
        return work;
    }
}
