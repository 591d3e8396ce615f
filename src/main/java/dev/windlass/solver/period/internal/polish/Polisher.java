package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.period.internal.Meter;
import dev.windlass.solver.period.internal.Source;
import dev.windlass.solver.period.internal.Task;
import java.util.Arrays;

/**
 * Makes a point feasible and walks it down to a local optimum of the true curves, by an active-set Newton method.
 * Sources that end on a limit, a kink or a zone's edge lie on it exactly.
 */
public final class Polisher {
    private static final double SNAP_MW = 1e-9;
    private static final double STATIONARY = 1e-9;
    private static final int MOST_HALVINGS = 12;
    private static final int MOST_IDLE_STEPS = 16;

    private final Task task;
    private final Source[] sources;
    private final Face face;
    private final Face trialFace;
    private final NewtonStep newton;
    private final double[] trialMw;
    private final double[] gradient;
    private final double[] curvature;
    private final boolean[] isFree;

    private double[] lowMw;
    private double[] highMw;
    private double price;
    private double penalty;

    /** A difference of marginal rates that counts as none. */
    private double flat;

    public Polisher(Task task) {
        this.task = task;
        sources = task.fleet.sources;
        face = new Face(task);
        trialFace = new Face(task);
        newton = new NewtonStep(task);
        trialMw = new double[task.size];
        gradient = new double[task.size];
        curvature = new double[task.size];
        isFree = new boolean[task.size];
        lowMw = task.lowMw;
        highMw = task.highMw;
    }

    /** Works in place, between ends that are allowed outputs; false if it found nothing feasible. */
    public boolean polish(
            double[] mw, double[] fromMw, double[] toMw, double priceGuess, double penaltyGuess, boolean insist) {
        lowMw = fromMw;
        highMw = toMw;
        price = priceGuess;
        penalty = penaltyGuess;
        if (!repair(mw, insist)) {
            return false;
        }
        descend(mw);
        System.arraycopy(mw, 0, trialMw, 0, task.size);
        openArcs(trialMw);
        if (face.restore(trialMw)) {
            System.arraycopy(trialMw, 0, mw, 0, task.size);
        }
        return true;
    }

    /** Moves the sources that are off their corners; failing that, the cheapest single one; failing that, all. */
    private boolean repair(double[] mw, boolean insist) {
        for (int i = 0; i < task.size; i++) {
            double inside = Math.max(lowMw[i], Math.min(highMw[i], mw[i]));
            double below = sources[i].zones.roundDown(inside);
            double above = sources[i].zones.roundUp(inside);
            mw[i] = inside - below <= above - inside ? below : above;
        }
        System.arraycopy(mw, 0, trialMw, 0, task.size);
        openArcs(mw);
        if (face.restore(mw)) {
            return true;
        }
        System.arraycopy(trialMw, 0, mw, 0, task.size);
        if (absorb(mw) && face.restore(mw)) {
            return true;
        }
        System.arraycopy(trialMw, 0, mw, 0, task.size);
        return insist && spread(mw);
    }

    /** Gives the whole shortfall to the source that takes it most cheaply. */
    private boolean absorb(double[] mw) {
        double shortfall = task.shortfallMw(mw);
        int cheapest = -1;
        double cheapestMw = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < task.size; i++) {
            double moved = mw[i] + shortfall / task.deliveredShare(i, mw);
            if (moved >= lowMw[i] && moved <= highMw[i] && sources[i].zones.around(moved) < 0) {
                double rise = sources[i].goal.value(moved) - task.goal(i, mw[i]);
                rise += penalty == 0 ? 0 : penalty * (sources[i].capped.value(moved) - task.capped(i, mw[i]));
                if (rise < least) {
                    least = rise;
                    cheapest = i;
                    cheapestMw = moved;
                }
            }
        }
        task.meter.add((long) Meter.CURVE * task.size + task.lossWork());
        if (cheapest >= 0) {
            mw[cheapest] = cheapestMw;
            openArcs(mw);
        }
        return cheapest >= 0;
    }

    /** Moves every source, as far as its zones. That leaves a long way down, so it is the last resort. */
    private boolean spread(double[] mw) {
        face.count = 0;
        face.onCap = false;
        for (int i = 0; i < task.size; i++) {
            double from = Math.max(lowMw[i], sources[i].zoneBelow(mw[i]));
            double to = Math.min(highMw[i], sources[i].zoneAbove(mw[i]));
            if (from < to) {
                face.add(i, from, to);
            }
        }
        if (!face.restore(mw)) {
            return false;
        }
        System.arraycopy(mw, 0, trialMw, 0, task.size);
        openArcs(trialMw);
        return true;
    }

    /** Frees the sources that are inside an arc, and puts the others exactly on its end. */
    private void openArcs(double[] mw) {
        face.count = 0;
        face.onCap = false;
        for (int i = 0; i < task.size; i++) {
            double from = Math.max(lowMw[i], sources[i].arcEndBelow(Math.nextUp(mw[i])));
            double to = Math.min(highMw[i], sources[i].arcEndAbove(mw[i]));
            if (Math.min(mw[i] - from, to - mw[i]) > SNAP_MW) {
                face.add(i, from, to);
            } else {
                mw[i] = mw[i] - from <= to - mw[i] ? from : to;
            }
        }
        task.meter.add((long) Meter.CURVE * task.size);
    }

    private void descend(double[] mw) {
        double rounding = task.goalRounding(mw);
        double value = task.goal(mw);
        int idle = 0;
        for (int step = 0; step < 100 + 6 * task.size && idle < MOST_IDLE_STEPS && !task.meter.stopped(); step++) {
            boolean moved = measure(mw) && move(mw, value + rounding);
            if (!moved && face.onCap && penalty < 0) {
                face.onCap = false;
            } else if (!moved && !release(mw)) {
                return;
            }
            double reached = task.goal(mw);
            idle = reached < value - rounding ? 0 : idle + 1;
            value = Math.min(value, reached);
        }
    }

    /** Finds slopes, curvatures and multipliers; true if the free sources' marginal rates differ. */
    private boolean measure(double[] mw) {
        double weight = face.onCap ? Math.max(0, penalty) : 0;
        for (int k = 0; k < face.count; k++) {
            int i = face.free[k];
            gradient[k] = sources[i].goal.slope(mw[i], face.middleMw(k));
            curvature[k] =
                    sources[i].goal.curvature(mw[i]) + (weight == 0 ? 0 : weight * sources[i].capped.curvature(mw[i]));
            double losses = i == task.fleet.units ? 0 : 2 * price * task.fleet.losses.b(i, i);
            double straight =
                    1e-3 * (task.fleet.usualPrice + Math.abs(price)) / (1 + sources[i].maxMw - sources[i].minMw);
            face.give[k] = 1 / Math.max(Math.abs(curvature[k] + losses), straight);
        }
        task.meter.add(3L * Meter.CURVE * face.count);
        face.linearise(mw);
        penalty = face.onCap ? -face.alongCap(gradient, -weight) : 0;
        price = face.alongBalance(gradient, -penalty, price);
        double size = Math.abs(price);
        double largest = 0;
        for (int k = 0; k < face.count; k++) {
            size = Math.max(size, Math.abs(gradient[k]));
            largest = Math.max(largest, Math.abs(gradient[k] + penalty * face.cappedSlope[k] - price * face.share[k]));
            if (face.onCap && penalty != weight) {
                curvature[k] +=
                        (Math.max(0, penalty) - weight) * sources[face.free[k]].capped.curvature(mw[face.free[k]]);
            }
        }
        flat = STATIONARY * Math.max(size, 1e-3 * task.fleet.usualPrice);
        return largest > flat;
    }

    /** Steps as far as Newton, the first arc's end or the cap, then back until the goal is no more than the limit. */
    private boolean move(double[] mw, double limit) {
        double length = newton.find(face, gradient, curvature, price);
        double[] direction = newton.direction;
        int blocker = -1;
        double rise = 0;
        for (int k = 0; k < face.count; k++) {
            double room = (direction[k] > 0 ? face.toMw[k] : face.fromMw[k]) - mw[face.free[k]];
            if (direction[k] != 0 && room / direction[k] < length) {
                length = Math.max(0, room / direction[k]);
                blocker = k;
            }
            rise += face.cappedSlope[k] * direction[k];
        }
        boolean meetsCap = !face.onCap && rise > 0 && -task.excess(mw) / rise < length;
        if (meetsCap) {
            length = Math.max(0, -task.excess(mw) / rise);
            blocker = -1;
        }
        for (int halving = 0; halving < MOST_HALVINGS && Double.isFinite(length); halving++) {
            System.arraycopy(mw, 0, trialMw, 0, task.size);
            trialFace.copy(face);
            for (int k = 0; k < face.count; k++) {
                int i = face.free[k];
                trialMw[i] = Math.max(face.fromMw[k], Math.min(face.toMw[k], mw[i] + length * direction[k]));
            }
            if (halving == 0 && blocker >= 0) {
                trialMw[face.free[blocker]] = direction[blocker] > 0 ? face.toMw[blocker] : face.fromMw[blocker];
                trialFace.remove(blocker);
            }
            trialFace.onCap |= halving == 0 && meetsCap;
            if (trialFace.restore(trialMw) && task.goal(trialMw) <= limit) {
                System.arraycopy(trialMw, 0, mw, 0, task.size);
                face.copy(trialFace);

                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Frees the source that gains most by leaving its corner at the present multipliers; false if none gains. */
    private boolean release(double[] mw) {
        Arrays.fill(isFree, false);
        for (int k = 0; k < face.count; k++) {
            isFree[face.free[k]] = true;
        }
        int chosen = -1;
        double chosenEndMw = 0;
        double most = flat;
        for (int i = 0; i < task.size; i++) {
            if (isFree[i]) {
                continue;
            }
            Source source = sources[i];
            double worth = price * task.deliveredShare(i, mw);
            for (int side = -1; side <= 1; side += 2) {
                double end = side < 0
                        ? Math.max(lowMw[i], source.arcEndBelow(mw[i]))
                        : Math.min(highMw[i], source.arcEndAbove(mw[i]));
                double middle = (mw[i] + end) / 2;
                if (end == mw[i] || source.zones.around(middle) >= 0) {
                    continue;
                }
                double slope = source.goal.slope(mw[i], middle)
                        + (penalty == 0 ? 0 : penalty * source.capped.slope(mw[i], middle));
                if (side * (worth - slope) > most) {
                    most = side * (worth - slope);
                    chosen = i;
                    chosenEndMw = end;
                }
            }
        }
        task.meter.add(3L * Meter.CURVE * (task.size - face.count) + task.lossWork());
        if (chosen >= 0) {
            face.add(chosen, Math.min(mw[chosen], chosenEndMw), Math.max(mw[chosen], chosenEndMw));
        }
        return chosen >= 0;
    }
}
