package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Source;
import dev.windlass.solver.period.internal.WorkMeter;

/** Puts a point on the balance and under the cap, moving as few sources off their corners as it can. */
final class Repair {
    /** An output this near the end of its arc is put on it. */
    private static final double SNAP_MW = 1e-9;

    private final PeriodModel model;
    private final Source[] sources;
    private final ActiveSet active;
    private final double[] startMw;

    private double[] lowMw;
    private double[] highMw;

    /** @param active is left holding the sources that are free at the repaired point */
    Repair(PeriodModel model, ActiveSet active) {
        this.model = model;
        this.active = active;
        sources = model.fleet.sources;
        startMw = new double[model.size];
        lowMw = model.lowMw;
        highMw = model.highMw;
    }

    void keepWithin(double[] fromMw, double[] toMw) {
        lowMw = fromMw;
        highMw = toMw;
    }

    /** Moves the sources that are off their corners; failing that, the cheapest single one; failing that, all. */
    boolean repair(double[] mw, double capPrice, boolean insist) {
        for (int i = 0; i < model.size; i++) {
            double inside = Math.max(lowMw[i], Math.min(highMw[i], mw[i]));
            double below = sources[i].zones.roundDown(inside);
            double above = sources[i].zones.roundUp(inside);
            mw[i] = inside - below <= above - inside ? below : above;
        }
        System.arraycopy(mw, 0, startMw, 0, model.size);
        openArcs(mw);
        if (active.restore(mw)) {
            return true;
        }
        System.arraycopy(startMw, 0, mw, 0, model.size);
        if (absorb(mw, capPrice) && active.restore(mw)) {
            return true;
        }
        System.arraycopy(startMw, 0, mw, 0, model.size);
        return insist && spread(mw);
    }

    /** Gives the whole shortfall to the source that takes it most cheaply. */
    private boolean absorb(double[] mw, double capPrice) {
        double shortfall = model.shortfallMw(mw);
        int cheapest = -1;
        double cheapestMw = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < model.size; i++) {
            double moved = mw[i] + shortfall / model.deliveryFactor(i, mw);
            if (moved >= lowMw[i] && moved <= highMw[i] && sources[i].zones.around(moved) < 0) {
                double rise = sources[i].goal.value(moved) - model.goal(i, mw[i]);
                rise += capPrice == 0 ? 0 : capPrice * (sources[i].capped.value(moved) - model.capped(i, mw[i]));
                if (rise < least) {
                    least = rise;
                    cheapest = i;
                    cheapestMw = moved;
                }
            }
        }
        model.meter.add((long) WorkMeter.CURVE * model.size + model.lossWork());
        if (cheapest >= 0) {
            mw[cheapest] = cheapestMw;
            openArcs(mw);
        }
        return cheapest >= 0;
    }

    /** Moves every source, as far as its zones. That leaves a long way down, so it is the last resort. */
    private boolean spread(double[] mw) {
        active.count = 0;
        active.onCap = false;
        for (int i = 0; i < model.size; i++) {
            double from = Math.max(lowMw[i], sources[i].zoneBelow(mw[i]));
            double to = Math.min(highMw[i], sources[i].zoneAbove(mw[i]));
            if (from < to) {
                active.add(i, from, to);
            }
        }
        if (!active.restore(mw)) {
            return false;
        }
        System.arraycopy(mw, 0, startMw, 0, model.size);
        openArcs(startMw);
        return true;
    }

    /** Frees the sources that are inside an arc, and puts the others exactly on its end. */
    void openArcs(double[] mw) {
        active.count = 0;
        active.onCap = false;
        for (int i = 0; i < model.size; i++) {
            double from = Math.max(lowMw[i], sources[i].arcEndBelow(Math.nextUp(mw[i])));
            double to = Math.min(highMw[i], sources[i].arcEndAbove(mw[i]));
            if (Math.min(mw[i] - from, to - mw[i]) > SNAP_MW) {
                active.add(i, from, to);
            } else {
                mw[i] = mw[i] - from <= to - mw[i] ? from : to;
            }
        }
        model.meter.add((long) WorkMeter.CURVE * model.size);
    }
}
