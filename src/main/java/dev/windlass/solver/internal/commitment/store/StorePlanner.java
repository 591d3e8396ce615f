package dev.windlass.solver.internal.commitment.store;

import static dev.windlass.solver.internal.commitment.store.StorePlant.ROUNDING_MWH;

import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Planner;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.system.Store;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a store forwards, by the least net cost V(e) of ending each period with energy e. With U(a) for the least net cost of
 * having energy a once the standing loss and the inflow are counted:
 *
 * <pre>V(e) = min over p of U(e − gain(p)) + cost(p) − λ·p − μ·headroom(p, e)</pre>
 *
 * The right side is linear between a few lines in the plane of p and e, so the lower hull of V is that of the points where those
 * lines cross. The hull is V itself unless a negative price makes burning energy pay; it is a lower bound either way.
 */
public final class StorePlanner implements Planner<StorePlant> {
    private static final int WORK_PER_POINT = 40;

    /** V at the horizon's start, and then at the end of each period. */
    private final Corners[] reached;

    private final Corners available = new Corners();
    private final Corners points = new Corners();
    private long work;

    public StorePlanner(int periods) {
        reached = Stream.generate(Corners::new).limit(periods + 1L).toArray(Corners[]::new);
    }

    @Override
    public @Nullable Plan cheapest(StorePlant plant, Fixing fixing, Tariff tariff, double limit) {
        reached[0].size = 0;
        reached[0].add(plant.store.initialMwh(), 0, 0, 0);
        for (int t = 0; t < plant.periods; t++) {
            addInflow(plant, t);
            new Period(plant, t, fixing, tariff).addCrossings();
            if (points.size == 0) {
                return null;
            }
            work += (long) WORK_PER_POINT * (points.size + 2 * available.size);
            reached[t + 1].becomeHull(points, plant.leastMwh(t), plant.store.capacityMwh());
        }
        Corners last = reached[plant.periods];
        return last.value[last.lowest()] < limit ? trace(plant) : null;
    }

    /** Inflow is free and may be spilled, so it stretches V flat from its lowest point on. */
    private void addInflow(StorePlant plant, int t) {
        Corners before = reached[t];
        double retention = plant.store.retention();
        int lowest = before.lowest();
        available.size = 0;
        for (int k = retention > 0 ? 0 : lowest; k <= lowest; k++) {
            available.add(retention * before.mwh[k], before.value[k], 0, 0);
        }
        for (int k = plant.inflowMwh[t] > 0 ? lowest : lowest + 1;
                k < (retention > 0 ? before.size : lowest + 1);
                k++) {
            available.add(retention * before.mwh[k] + plant.inflowMwh[t], before.value[k], 0, 0);
        }
    }

    private Plan trace(StorePlant plant) {
        double[] mw = new double[plant.periods];
        double[] stored = new double[plant.periods];
        double retention = plant.store.retention();
        double level = reached[plant.periods].mwh[reached[plant.periods].lowest()];
        for (int t = plant.periods - 1; t >= 0; t--) {
            stored[t] = level;
            mw[t] = reached[t + 1].outputAt(level);
            double origin = reached[t + 1].originAt(level);
            level = reached[t].mwh[reached[t].lowest()];
            if (retention > 0) {
                level = Math.max((origin - plant.inflowMwh[t]) / retention, Math.min(origin / retention, level));
            }
        }
        return plant.plan(mw, stored);
    }

    @Override
    public long work() {
        return work;
    }

    /** One period's plane of output p and energy e. */
    private final class Period {
        private final StorePlant plant;
        private final Store store;
        private final int t;
        private final double leastMw;
        private final double mostMw;
        private final double energyPrice;
        private final double reservePrice;

        Period(StorePlant plant, int t, Fixing fixing, Tariff tariff) {
            this.plant = plant;
            this.t = t;
            store = plant.store;
            leastMw = fixing.on().get(t) ? 0 : -store.chargeMw();
            mostMw = fixing.off().get(t) ? 0 : store.dischargeMw();
            energyPrice = tariff.energy[plant.site()][t];
            reservePrice = tariff.reserve[t];
        }

        /** The lines are those of U's corners, of some outputs, of some levels, and that on which headroom changes its limit. */
        void addCrossings() {
            double powerLimited = store.dischargeMw() - store.maxReserveMw();
            double energyLimited = store.minMwh() + store.maxReserveMw() / plant.mwPerMwh;
            double[] outputs = {leastMw, 0, mostMw, powerLimited};
            double[] levels = {plant.leastMwh(t), store.capacityMwh(), energyLimited};
            int unpriced = reservePrice == 0 || Double.isInfinite(powerLimited) ? 1 : 0;
            points.size = 0;
            for (int k = 0; k < outputs.length - unpriced; k++) {
                for (int corner = 0; corner < available.size; corner++) {
                    add(outputs[k], available.mwh[corner] + plant.gainMwh(outputs[k]), available.value[corner]);
                }
                for (int j = 0; j < levels.length - unpriced; j++) {
                    add(outputs[k], levels[j]);
                }
                if (reservePrice > 0) {
                    add(outputs[k], store.minMwh() + (store.dischargeMw() - outputs[k]) / plant.mwPerMwh);
                }
            }
            for (int j = 0; j < levels.length - unpriced; j++) {
                for (int corner = 0; corner < available.size; corner++) {
                    add(plant.outputFor(levels[j] - available.mwh[corner]), levels[j], available.value[corner]);
                }
                if (reservePrice > 0) {
                    add(store.dischargeMw() - (levels[j] - store.minMwh()) * plant.mwPerMwh, levels[j]);
                }
            }
            if (reservePrice > 0) {
                addWhereLimitsMeet();
            }
        }

        /** {@code dischargeMw − p = (e − minMwh)·mwPerMwh} runs along U's lines while it discharges, and crosses them while it charges. */
        private void addWhereLimitsMeet() {
            double lost = 1 - store.chargeEfficiency() * store.dischargeEfficiency();
            for (int corner = 0; corner < available.size && lost > 0; corner++) {
                double mw = (store.dischargeMw() - (available.mwh[corner] - store.minMwh()) * plant.mwPerMwh) / lost;
                if (mw < 0) {
                    add(mw, available.mwh[corner] + plant.gainMwh(mw), available.value[corner]);
                }
            }
        }

        private void add(double mw, double mwh) {
            double origin = mwh - plant.gainMwh(mw);
            if (origin >= available.mwh[0] && origin <= available.mwh[available.size - 1]) {
                add(mw, mwh, available.valueAt(origin));
            }
        }

        private void add(double mw, double mwh, double soFar) {
            double least = plant.leastMwh(t);
            if (mw >= leastMw
                    && mw <= mostMw
                    && mwh >= least - ROUNDING_MWH
                    && mwh <= store.capacityMwh() + ROUNDING_MWH) {
                double level = Math.max(least, Math.min(store.capacityMwh(), mwh));
                double earned = energyPrice * mw + (reservePrice == 0 ? 0 : reservePrice * plant.headroomMw(mw, level));
                points.add(level, soFar + plant.cost(t, mw) - earned, mw, mwh - plant.gainMwh(mw));
            }
        }
    }
}
