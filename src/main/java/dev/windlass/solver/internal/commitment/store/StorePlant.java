package dev.windlass.solver.internal.commitment.store;

import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.system.Store;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A store's rules in its planner's terms. With output p, which is negative while it charges:
 *
 * <pre>
 * stored(t)   = retention·stored(t−1) + (some of the inflow) + gain(p)
 * headroom(t) = min(dischargeMw − p, (stored(t) − minMwh)·mwPerMwh, maxReserveMw)
 * </pre>
 *
 * A mix of a charging plan and a discharging one stores less than its net output would: it burns energy. That does no harm
 * unless the net outputs overfill the store, and then the search fixes directions as it fixes commitments.
 */
public final class StorePlant implements Plant {
    static final double ROUNDING_MWH = 1e-8;

    /** What an overfilled store may lose without a trace. */
    private static final double OVERFILL_MWH = 1e-6;

    final Store store;
    final int periods;

    /** The output that one MWh in store sustains for a period. */
    final double mwPerMwh;

    final double[] inflowMwh;

    private final int site;
    private final double mwhPerChargedMw;
    private final double dischargeCost;

    /** Under profit, what a store gives is demand that the units do not sell. */
    private final double[] lostSales;

    public StorePlant(Problem problem, int index, int site, Valuation valuation) {
        this.site = site;
        store = problem.stores().get(index);
        periods = problem.periodCount();
        mwPerMwh = store.dischargeEfficiency() / problem.hours();
        mwhPerChargedMw = store.chargeEfficiency() * problem.hours();
        dischargeCost = store.costPerMwh() * problem.hours() * valuation.perMoney();
        inflowMwh = problem.periods().stream()
                .mapToDouble(period -> period.conditions().inflowMw().get(index) * problem.hours())
                .toArray();
        lostSales = problem.periods().stream()
                .mapToDouble(period -> valuation.goal().renewablePrice(period) * valuation.perPeriod())
                .toArray();
    }

    double gainMwh(double mw) {
        return mw > 0 ? -mw / mwPerMwh : -mw * mwhPerChargedMw;
    }

    double outputFor(double gainMwh) {
        return gainMwh < 0 ? -gainMwh * mwPerMwh : -gainMwh / mwhPerChargedMw;
    }

    double leastMwh(int period) {
        return period == periods - 1 ? Math.max(store.minMwh(), store.finalMwh()) : store.minMwh();
    }

    double cost(int period, double mw) {
        return (mw > 0 ? dischargeCost : 0) * mw + lostSales[period] * mw;
    }

    public double headroomMw(double mw, double storedMwh) {
        double energy = (storedMwh - store.minMwh()) * mwPerMwh;
        return Math.max(0, Math.min(Math.min(store.dischargeMw() - mw, energy), store.maxReserveMw()));
    }

    /** The most that its output and headroom can add up to. */
    public double capacityMw() {
        return store.dischargeMw();
    }

    public double mostHeadroomMw() {
        return headroomMw(-store.chargeMw(), store.capacityMwh());
    }

    /** The highest levels that these outputs leave, spilling only what must go; null if they overfill the store. */
    public double @Nullable [] levelsMwh(double[] mw) {
        double[] levels = new double[periods];
        Arrays.fill(levels, store.capacityMwh());
        for (int t = periods - 2; t >= 0 && store.retention() > 0; t--) {
            levels[t] = Math.min(levels[t], (levels[t + 1] - gainMwh(mw[t + 1])) / store.retention());
        }
        double before = store.initialMwh();
        for (int t = 0; t < periods; t++) {
            double dry = store.retention() * before + gainMwh(mw[t]);
            before = Math.min(dry + inflowMwh[t], Math.max(dry, Math.max(levels[t], leastMwh(t))));
            if (before > store.capacityMwh() + OVERFILL_MWH) {
                return null;
            }
            levels[t] = before;
        }
        return levels;
    }

    /** The planner's levels count only where the outputs alone would overfill the store. */
    Plan plan(double[] mw, double[] plannedMwh) {
        Plan plan = new Plan(0, periods);
        double[] withoutBurning = levelsMwh(mw);
        double[] levels = withoutBurning == null ? plannedMwh : withoutBurning;
        for (int t = 0; t < periods; t++) {
            double before = t == 0 ? store.initialMwh() : levels[t - 1];
            boolean burns = levels[t] < store.retention() * before + gainMwh(mw[t]) - 10 * ROUNDING_MWH;
            plan.mw[t] = mw[t];
            plan.headroomMw[t] = headroomMw(mw[t], levels[t]);
            plan.cost += cost(t, mw[t]);
            plan.on.set(t, mw[t] > 0 || burns);
            plan.off.set(t, mw[t] < 0 || burns);
        }
        return plan;
    }

    @Override
    public int site() {
        return site;
    }

    @Override
    public Fixing ownFixing() {
        return Fixing.FREE;
    }

    @Override
    public double sizeMw() {
        return store.chargeMw() + store.dischargeMw();
    }

    @Override
    public double costCeiling() {
        return IntStream.range(0, periods)
                .mapToDouble(t -> Math.max(0, Math.max(cost(t, store.dischargeMw()), cost(t, -store.chargeMw()))))
                .sum();
    }
}
