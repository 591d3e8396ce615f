package dev.windlass.solver.period.internal;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Period;
import dev.windlass.solver.Zones;
import java.util.Arrays;

/**
 * One solve's problem, in rates per hour: the least goal within the windows that keeps the balance and the cap. It
 * evaluates the true curves, where the search works on estimates.
 */
public final class PeriodModel {
    /** A few roundings of the balance are allowed, so they are capped to stay inside the checker's tolerance. */
    private static final double MOST_ROUNDING_MW = Tolerances.MW / 8;

    private static final double FEASIBLE_ROUNDINGS = 4;

    /** The size that a balance's rounding starts from, however small the system. */
    private static final double LEAST_SIZE_MW = 100;

    /** The rounding of the goal, as a share of its terms, and the most that λ's part adds to it. */
    private static final double GOAL_ROUNDING = 1e-13;

    private static final double MOST_LAMBDA_ROUNDING = 1e-9;

    /** How far a window may be from an allowed output through rounding alone. */
    private static final double WINDOW_ROUNDING_MW = 1e-9;

    /** The rounding of a sum, as a share of the sizes of its terms. */
    private static final double SUM_ROUNDING = 1e-14;

    public final Fleet fleet;
    public final WorkMeter meter;
    public final int size;
    public final double demandMw;
    public final double cap;
    public final double offset;
    public final double[] lowMw;
    public final double[] highMw;

    /** An imbalance that is only rounding. */
    public final double roundingMw;

    private final double[] goalAtMw;
    private final double[] goalValue;
    private final double[] cappedAtMw;
    private final double[] cappedValue;

    /** @param cap on the fleet's capped total without its offset; infinite when there is none */
    public PeriodModel(
            Fleet fleet, Period period, double[] unitLowMw, double[] unitHighMw, double cap, WorkMeter meter) {
        fleet.enter(period);
        this.fleet = fleet;
        this.meter = meter;
        this.size = fleet.units + 1;
        this.demandMw = period.demandMw();
        this.cap = cap;
        this.offset = fleet.goal.offset(period, fleet.losses);
        lowMw = Arrays.copyOf(unitLowMw, size);
        highMw = Arrays.copyOf(unitHighMw, size);
        lowMw[fleet.units] = period.renewableMinMw();
        highMw[fleet.units] = period.renewableMaxMw();
        double reach = 0;
        for (int i = 0; i < size; i++) {
            settleWindow(i);
            reach += Math.max(0, -lowMw[i]);
        }
        roundingMw = Math.min(
                MOST_ROUNDING_MW,
                SUM_ROUNDING * (LEAST_SIZE_MW + 2 * reach + Math.abs(demandMw) + Math.abs(fleet.losses.fixedMw())));
        goalAtMw = new double[size];
        Arrays.fill(goalAtMw, Double.NaN);
        cappedAtMw = goalAtMw.clone();
        goalValue = new double[size];
        cappedValue = new double[size];
        meter.add(300 + 10L * size);
    }

    /** Moves the window's ends onto allowed outputs. They cross if it holds none. */
    private void settleWindow(int i) {
        Source source = fleet.sources[i];
        Zones zones = source.zones;
        double low = Math.max(lowMw[i], source.minMw);
        double high = Math.min(highMw[i], source.maxMw);
        if (low > high && low - high <= WINDOW_ROUNDING_MW) {
            low = Math.min(low, source.maxMw);
            high = low;
        }
        double edgeBelow = zones.roundDown(low);
        double edgeAbove = zones.roundUp(high);
        boolean reachesBelow = low - edgeBelow <= WINDOW_ROUNDING_MW && edgeBelow >= source.minMw;
        boolean reachesAbove = edgeAbove - high <= WINDOW_ROUNDING_MW && edgeAbove <= source.maxMw;
        lowMw[i] = reachesBelow ? edgeBelow : zones.roundUp(low);
        highMw[i] = reachesAbove ? edgeAbove : zones.roundDown(high);
    }

    public boolean hasEmptyWindow() {
        for (int i = 0; i < size; i++) {
            if (lowMw[i] > highMw[i]) {
                return true;
            }
        }
        return false;
    }

    public boolean hasCap() {
        return cap < Double.POSITIVE_INFINITY;
    }

    /** Above every dispatch's goal: a bound that reaches it proves that there is none. */
    public double ceiling() {
        Source renewables = fleet.sources[fleet.units];
        return 2 * (fleet.magnitude + renewables.goal.magnitude(renewables.minMw, renewables.maxMw)) + 1;
    }

    public double goal(int i, double mw) {
        if (goalAtMw[i] != mw) {
            goalAtMw[i] = mw;
            goalValue[i] = fleet.sources[i].goal.value(mw);
            meter.add(WorkMeter.CURVE);
        }
        return goalValue[i];
    }

    public double capped(int i, double mw) {
        if (cappedAtMw[i] != mw) {
            cappedAtMw[i] = mw;
            cappedValue[i] = fleet.sources[i].capped.value(mw);
            meter.add(WorkMeter.CURVE);
        }
        return cappedValue[i];
    }

    public double goal(double[] mw) {
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += goal(i, mw[i]);
        }
        meter.add(size);
        return total;
    }

    /** A difference of goals near this dispatch that is only rounding. */
    public double goalRounding(double[] mw) {
        double total = Math.abs(offset);
        double sizeMw = Math.abs(demandMw);
        for (int i = 0; i < size; i++) {
            total += Math.abs(goal(i, mw[i]))
                    + Math.abs(fleet.sources[i].goal.curve().linear() * mw[i]);
            sizeMw += Math.abs(mw[i]);
        }
        // The second term is λ's part in a bound, which shows where the goal itself is 0.
        return GOAL_ROUNDING * total + Math.min(MOST_LAMBDA_ROUNDING, SUM_ROUNDING * fleet.usualLambda * sizeMw);
    }

    /** What the rounding of the balance is worth. */
    public double lambdaRounding(double lambda) {
        return Math.min(MOST_LAMBDA_ROUNDING, lambda * roundingMw);
    }

    /** Demand and losses, less supply. */
    public double shortfallMw(double[] mw) {
        meter.add(lossWork());
        return demandMw - fleet.losses.deliveredMw(mw) - mw[fleet.units];
    }

    /** What one product with the loss matrix costs. */
    public long lossWork() {
        return fleet.losses.isQuadratic() ? size + (long) size * size / 4 : size;
    }

    /** {@code 1 − ∂losses/∂P}, the inverse of the penalty factor. */
    public double deliveryFactor(int i, double[] mw) {
        return i == fleet.units ? 1 : fleet.losses.deliveredShare(i, mw);
    }

    /** The capped total less the cap. */
    public double excess(double[] mw) {
        if (!hasCap()) {
            return Double.NEGATIVE_INFINITY;
        }
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += capped(i, mw[i]);
        }
        meter.add(size);
        return total - cap;
    }

    public double capRounding(double[] mw) {
        double total = 0;
        for (int i = 0; i < size && hasCap(); i++) {
            total += Math.abs(capped(i, mw[i]))
                    + Math.abs(fleet.sources[i].capped.curve().constant());
        }
        return SUM_ROUNDING * total;
    }

    /** Whether outputs that are allowed one by one also keep the balance and the cap. */
    public boolean feasible(double[] mw) {
        return Math.abs(shortfallMw(mw)) <= FEASIBLE_ROUNDINGS * roundingMw && excess(mw) <= capRounding(mw);
    }

    /** Whether a caller's dispatch keeps every constraint to half the checker's tolerance. */
    public boolean admits(double[] mw) {
        double slackMw = Tolerances.MW / 2;
        for (int i = 0; i < size; i++) {
            Zones zones = fleet.sources[i].zones;
            double depth = Math.min(mw[i] - zones.roundDown(mw[i]), zones.roundUp(mw[i]) - mw[i]);
            if (mw[i] < lowMw[i] - slackMw || mw[i] > highMw[i] + slackMw || depth > slackMw) {
                return false;
            }
        }
        return Math.abs(shortfallMw(mw)) <= slackMw
                && excess(mw) <= Math.max(capRounding(mw), Tolerances.CAP_SHARE / 2 * Math.abs(cap));
    }
}
