package dev.windlass.solver.internal.commitment.unit;

import static dev.windlass.solver.internal.commitment.unit.PricedPeriods.IMPOSSIBLE;

import dev.windlass.solver.internal.commitment.plant.Status;
import java.util.Arrays;

/**
 * The least net cost from each period to the horizon's end, if the ramps within a run are ignored. That is exact for a unit
 * whose ramps cannot bind, and a lower bound for any other. Going backwards:
 *
 * <pre>
 * running(t)  = min(best(t, RUNNING) + running(t+1), best(t, LAST) + stop + resting(t+1))
 * starting(t) = best(t, FIRST) + the best(·, RUNNING) that the up time forces + running(after those)
 * resting(t)  = min over s ≥ t + down time of start(s, t) + starting(s), or 0 to stay off
 * </pre>
 *
 * An outage ends a run for free: there, {@code running(t) = resting(t)}.
 */
final class CostsToGo {
    private final PricedPeriods priced;
    private final int periods;

    private final double[] running;
    private final double[] starting;
    private final double[] resting;

    /** The sum of {@code best(·, RUNNING)} from each period on, where it is possible. */
    private final double[] runningSum;

    /** The first period from each on in which the unit cannot be running, must be on, or is out. */
    private final int[] nextBlocked;

    private final int[] nextOn;
    private final int[] nextOut;

    /** The period of the least {@code starting} from each on, up to the next in which the unit must be on. */
    private final int[] bestStart;

    /** The start that ends a rest which begins in each period; the horizon's length for none. */
    private final int[] restart;

    private int firstStart;
    private boolean runsOn;

    CostsToGo(PricedPeriods priced, int periods) {
        this.priced = priced;
        this.periods = periods;
        running = new double[periods + 1];
        starting = new double[periods + 1];
        resting = new double[periods + 1];
        runningSum = new double[periods + 1];
        nextBlocked = new int[periods + 1];
        nextOn = new int[periods + 1];
        nextOut = new int[periods + 1];
        bestStart = new int[periods + 1];
        restart = new int[periods + 1];
        starting[periods] = IMPOSSIBLE;
        nextBlocked[periods] = nextOn[periods] = nextOut[periods] = bestStart[periods] = periods;
    }

    /** Returns the least net cost of the whole horizon. */
    double solve(ThermalUnit unit) {
        for (int t = periods - 1; t >= 0; t--) {
            double runs = priced.best(t, Status.RUNNING);
            nextBlocked[t] = runs == IMPOSSIBLE ? t : nextBlocked[t + 1];
            nextOn[t] = priced.mustBeOn[t] ? t : nextOn[t + 1];
            nextOut[t] = unit.out[t] ? t : nextOut[t + 1];
            runningSum[t] = runningSum[t + 1] + (runs == IMPOSSIBLE ? 0 : runs);
            starting[t] =
                    priced.startCharge + PricedPeriods.lesser(startAndRun(unit, t), stopAfter(unit, t, Status.ONLY));
            bestStart[t] = priced.mustBeOn[t] || starting[t] <= starting[bestStart[t + 1]] ? t : bestStart[t + 1];
            resting[t] = rest(unit, t);
            running[t] = unit.out[t]
                    ? resting[t]
                    : PricedPeriods.lesser(runs + running[t + 1], stopAfter(unit, t, Status.LAST));
        }
        return unit.switching.initiallyOn() ? fromOn(unit) : fromOff(unit);
    }

    private double startAndRun(ThermalUnit unit, int t) {
        return priced.best(t, Status.FIRST) + after(unit, t, t);
    }

    private double stopAfter(ThermalUnit unit, int t, int status) {
        return priced.best(t, status) + unit.switchingCosts.stop + resting[t + 1];
    }

    /** What follows period t in a run that does not stop there. {@code start} is negative for the initial run. */
    double after(ThermalUnit unit, int start, int t) {
        int free = firstFreePeriod(unit, start, t);
        return nextBlocked[t + 1] < free ? IMPOSSIBLE : runningSum[t + 1] - runningSum[free] + running[free];
    }

    /** The first period after t that may be the run's last, or at which an outage or the horizon ends it. */
    private int firstFreePeriod(ThermalUnit unit, int start, int t) {
        return start < 0 ? t + 1 : Math.min(nextOut[t + 1], Math.max(t + 1, start + unit.switching.minUpPeriods() - 1));
    }

    private double rest(ThermalUnit unit, int t) {
        double least = nextOn[t] == periods ? 0 : IMPOSSIBLE;
        restart[t] = periods;
        int latest = Math.min(nextOn[t], periods - 1);
        for (int s = t + unit.switching.minDownPeriods(); s <= latest; s++) {
            double startCost = unit.switchingCosts.start(s, t);
            if (startCost + starting[bestStart[s]] >= least) {
                break;
            }
            // Once the unit is cold, waiting costs no more.
            s = s - t >= unit.switchingCosts.coldAfterPeriods ? bestStart[s] : s;
            if (startCost + starting[s] < least) {
                least = startCost + starting[s];
                restart[t] = s;
            }
        }
        return least;
    }

    private double fromOn(ThermalUnit unit) {
        double stopping = unit.switchingCosts.stop + resting[0];
        runsOn = unit.out[0] || running[0] <= stopping;
        firstStart = restart[0];
        return runsOn ? running[0] : stopping;
    }

    private double fromOff(ThermalUnit unit) {
        double least = nextOn[0] == periods ? 0 : IMPOSSIBLE;
        runsOn = false;
        firstStart = periods;
        for (int s = 0; s <= Math.min(nextOn[0], periods - 1); s++) {
            double net = unit.switchingCosts.start(s, -1) + starting[s];
            if (net < least) {
                least = net;
                firstStart = s;
            }
        }
        return least;
    }

    double starting(int period) {
        return starting[period];
    }

    double resting(int period) {
        return resting[period];
    }

    /** Writes the statuses of the best plan, which must exist. */
    void trace(ThermalUnit unit, byte[] status) {
        Arrays.fill(status, Status.OFF);
        int start = runsOn ? traceRun(unit, 0, status) : firstStart;
        while (start < periods) {
            if (stopAfter(unit, start, Status.ONLY) < startAndRun(unit, start)) {
                status[start] = Status.ONLY;
                start = restart[start + 1];
            } else {
                int free = firstFreePeriod(unit, start, start);
                status[start] = Status.FIRST;
                Arrays.fill(status, start + 1, free, Status.RUNNING);
                start = traceRun(unit, free, status);
            }
        }
    }

    /** Returns the next run's start. */
    private int traceRun(ThermalUnit unit, int from, byte[] status) {
        for (int t = from; t < periods; t++) {
            if (unit.out[t]) {
                return restart[t];
            }
            if (stopAfter(unit, t, Status.LAST) < priced.best(t, Status.RUNNING) + running[t + 1]) {
                status[t] = Status.LAST;
                return restart[t + 1];
            }
            status[t] = Status.RUNNING;
        }
        return periods;
    }
}
