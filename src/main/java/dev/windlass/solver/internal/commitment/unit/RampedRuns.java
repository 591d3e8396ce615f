package dev.windlass.solver.internal.commitment.unit;

import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.IMPOSSIBLE;

import dev.windlass.solver.internal.commitment.plant.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact best plan of a unit whose ramps can bind. It goes forwards with a {@link CostToCome} for each start that may still
 * be under way, and a {@link Rest} for each stop. It drops those that {@link CostsToGo} shows cannot beat the limit, and runs
 * that another run beats at every output.
 */
final class RampedRuns {
    private final PricedPeriods priced;
    private final CostsToGo toGo;
    private final List<CostToCome> runs = new ArrayList<>();
    private final Deque<CostToCome> spare = new ArrayDeque<>();
    private final List<Rest> rests = new ArrayList<>();
    private final CostToCome.Path path = new CostToCome.Path();
    private CostToCome scratch = new CostToCome();
    private double limit;

    /** The cheapest way found of being off from the next period on. */
    private @Nullable Rest nextRest;

    long cornersMade;

    /** Off since a period, which is negative for before the horizon, at this net cost so far. */
    private record Rest(int since, double netCost, @Nullable Step last) {}

    RampedRuns(PricedPeriods priced, CostsToGo toGo) {
        this.priced = priced;
        this.toGo = toGo;
    }

    /** Writes the best plan's statuses and outputs, and returns true, if its net cost is below the limit. */
    boolean solve(ThermalUnit unit, double netCostLimit, byte[] status, double[] x) {
        limit = netCostLimit;
        rests.clear();
        boolean initiallyOn = unit.switching.initiallyOn();
        nextRest = initiallyOn ? new Rest(0, unit.out[0] ? 0 : unit.switchingCosts.stop, null) : new Rest(-1, 0, null);
        for (int t = 0; t < unit.periods; t++) {
            if (priced.mustBeOff[t]) {
                endRuns(t, unit.out[t]);
            }
            if (nextRest != null) {
                rests.add(nextRest);
                nextRest = null;
            }
            if (!priced.mustBeOff[t]) {
                advanceRuns(unit, t);
                if (t == 0 && initiallyOn) {
                    openRun(unit, 0, -1, 0, null);
                }
                startRun(unit, t);
                dropBeatenRuns(unit, t);
            }
            if (priced.mustBeOn[t]) {
                rests.clear();
            }
        }
        rests.forEach(this::offer);
        endRuns(unit.periods, true);
        Rest best = nextRest;
        if (best == null || best.netCost >= limit) {
            return false;
        }
        Arrays.fill(status, Status.OFF);
        if (best.last != null) {
            best.last.trace(unit, status, x);
        }
        return true;
    }

    /** Only an outage or the horizon's end takes a run off without a last period. */
    private void endRuns(int t, boolean forFree) {
        for (CostToCome run : runs) {
            if (forFree) {
                offer(new Rest(t, run.least(), run.step));
            }
            spare.push(run);
        }
        runs.clear();
    }

    private void offer(Rest rest) {
        if (nextRest == null || rest.netCost < nextRest.netCost) {
            nextRest = rest;
        }
    }

    private void advanceRuns(ThermalUnit unit, int t) {
        int kept = 0;
        for (int k = 0; k < runs.size(); k++) {
            CostToCome run = runs.get(k);
            if (mayStopAfter(unit, run, t) && worthStopping(unit, t, run.least() + priced.best(t, Status.LAST))) {
                scratch.advance(unit, priced, t, Status.LAST, run, path);
                stop(unit, t);
            }
            scratch.advance(unit, priced, t, Status.RUNNING, run, path);
            if (worthRunning(unit, t)) {
                runs.set(kept++, scratch);
                scratch = run;
            } else {
                spare.push(run);
            }
        }
        while (runs.size() > kept) {
            runs.remove(runs.size() - 1);
        }
    }

    private void startRun(ThermalUnit unit, int t) {
        if (toGo.starting(t) == IMPOSSIBLE) {
            return;
        }
        Step before = null;
        double least = IMPOSSIBLE;
        for (int k = 0; k < rests.size(); k++) {
            Rest rest = rests.get(k);
            if (rest.since < 0 || t - rest.since >= unit.switching.minDownPeriods()) {
                double netCost = rest.netCost + unit.switchingCosts.start(t, rest.since);
                if (netCost < least) {
                    least = netCost;
                    before = rest.last;
                }
            }
        }
        if (least + toGo.starting(t) < limit) {
            openRun(unit, t, t, least + priced.startCharge, before);
        }
    }

    private void openRun(ThermalUnit unit, int t, int start, double sunk, @Nullable Step before) {
        byte last = start < 0 ? Status.LAST : Status.ONLY;
        if (worthStopping(unit, t, sunk + priced.best(t, last))) {
            scratch.open(unit, priced, t, last, sunk, before, path);
            stop(unit, t);
        }
        scratch.open(unit, priced, t, start < 0 ? Status.RUNNING : Status.FIRST, sunk, before, path);
        scratch.start = start;
        if (worthRunning(unit, t)) {
            runs.add(scratch);
            scratch = spare.isEmpty() ? new CostToCome() : spare.pop();
        }
    }

    private boolean worthRunning(ThermalUnit unit, int t) {
        cornersMade += scratch.corners + 2;
        return scratch.least() + toGo.after(unit, scratch.start, t) < limit;
    }

    private boolean worthStopping(ThermalUnit unit, int t, double netCost) {
        return netCost + unit.switchingCosts.stop + toGo.resting(t + 1) < limit;
    }

    private void stop(ThermalUnit unit, int t) {
        cornersMade += scratch.corners + 2;
        if (worthStopping(unit, t, scratch.least())) {
            offer(new Rest(t + 1, scratch.least() + unit.switchingCosts.stop, scratch.step));
        }
    }

    private static boolean mayStopAfter(ThermalUnit unit, CostToCome run, int t) {
        return run.start < 0 || t - run.start + 1 >= unit.switching.minUpPeriods();
    }

    /** A run beats another only if its up time lets it stop as soon. The runs are in order of their starts. */
    private void dropBeatenRuns(ThermalUnit unit, int t) {
        for (int loser = runs.size() - 1; loser >= 0; loser--) {
            for (int winner = 0; winner < runs.size(); winner++) {
                if (winner != loser
                        && (winner < loser || mayStopAfter(unit, runs.get(winner), t + 1))
                        && runs.get(winner).liesUnder(runs.get(loser))) {
                    spare.push(runs.remove(loser));
                    break;
                }
            }
        }
    }
}
