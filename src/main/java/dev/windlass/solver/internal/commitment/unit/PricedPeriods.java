package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Status;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One unit's periods under a tariff, each taken alone. With energy price λ, reserve price μ and emission price π, being on at
 * output x has the net cost
 *
 * <pre>cost(x) + π·emission(x) − λ·(min + x) − μ·headroom − premium(status)</pre>
 */
final class PricedPeriods {
    static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    final boolean[] mustBeOn;
    final boolean[] mustBeOff;
    final double[] emissionPrice;
    double[] energyPrice = {};
    double[] reservePrice = {};

    /** What the total cap charges for a start. */
    double startCharge;

    /** These three are by period and status. The best output and its net cost ignore the ramps within a run. */
    private final double[] premium;

    private final double[] bestMw;
    private final double[] bestNetCost;

    PricedPeriods(int periods) {
        mustBeOn = new boolean[periods];
        mustBeOff = new boolean[periods];
        emissionPrice = new double[periods];
        premium = new double[periods * Status.COUNT];
        bestMw = new double[premium.length];
        bestNetCost = new double[premium.length];
    }

    void price(ThermalUnit unit, Fixing fixing, Tariff tariff) {
        energyPrice = tariff.energy[unit.site()];
        reservePrice = tariff.reserve;
        startCharge = tariff.emission * unit.switching.startEmission();
        spread(fixing.on(), mustBeOn);
        spread(fixing.off(), mustBeOff);
        Arrays.fill(premium, 0);
        for (Tariff.Premium paid : tariff.premiums) {
            for (int status = Status.RUNNING; status < Status.COUNT && !mustBeOff[paid.period]; status++) {
                premium[paid.period * Status.COUNT + status] += paid.earned(unit.kind(), status);
            }
        }
        Arrays.fill(bestNetCost, IMPOSSIBLE);
        RunningCurves curves = unit.curves;
        int forEnergy = 0;
        for (int t = 0; t < unit.periods; t++) {
            if (mustBeOff[t]) {
                continue;
            }
            emissionPrice[t] = tariff.emissionRate[t] + tariff.emission * unit.valuation.hours();
            forEnergy = curves.firstSegmentAt(energyPrice[t], emissionPrice[t], forEnergy);
            int forBoth = reservePrice[t] == 0
                    ? forEnergy
                    : curves.firstSegmentAt(energyPrice[t] - reservePrice[t], emissionPrice[t], forEnergy);
            boolean mayStart = t == 0 ? !unit.switching.initiallyOn() : !mustBeOn[t - 1];
            boolean mayStop = t + 1 < unit.periods && !mustBeOn[t + 1] && !unit.out[t + 1];
            choose(unit, t, Status.RUNNING, forBoth, forEnergy);
            if (mayStart) {
                choose(unit, t, Status.FIRST, forBoth, forEnergy);
            }
            if (mayStop) {
                choose(unit, t, Status.LAST, forBoth, forEnergy);
            }
            if (mayStart && mayStop && unit.switching.minUpPeriods() == 1) {
                choose(unit, t, Status.ONLY, forBoth, forEnergy);
            }
        }
    }

    private static void spread(BitSet periods, boolean[] flags) {
        Arrays.fill(flags, false);
        for (int from = periods.nextSetBit(0); from >= 0; ) {
            int to = periods.nextClearBit(from);
            Arrays.fill(flags, from, to, true);
            from = periods.nextSetBit(to);
        }
    }

    /**
     * A MW more earns λ up to {@code top − mostReserve}, and only λ − μ beyond, where it takes from the headroom. So the best
     * output is that point, kept between the two outputs whose incremental costs are λ − μ and λ.
     */
    private void choose(ThermalUnit unit, int t, int status, int forBoth, int forEnergy) {
        double least = unit.leastMw[t];
        double most = unit.mostMw(t, status);
        if (least > most + ThermalUnit.ROUNDING_MW) {
            return;
        }
        RunningCurves curves = unit.curves;
        double top = unit.topMw(t, status);
        double reserve = unit.mostReserveMw(t);
        double x = between(between(top - reserve, curves.knotMw[forBoth], curves.knotMw[forEnergy]), least, most);
        int segment = x == 0 ? 0 : curves.segment(x);
        bestMw[t * Status.COUNT + status] = x;
        bestNetCost[t * Status.COUNT + status] = netCost(unit, t, status, segment, x, lesser(top - x, reserve));
    }

    double netCost(ThermalUnit unit, int t, int status, int segment, double x, double headroomMw) {
        double net = unit.curves.cost(segment, x)
                - energyPrice[t] * (unit.minMw + x)
                - reservePrice[t] * headroomMw
                - premium[t * Status.COUNT + status];
        return emissionPrice[t] == 0 ? net : net + emissionPrice[t] * unit.curves.emission(segment, x);
    }

    double bestMw(int period, int status) {
        return bestMw[period * Status.COUNT + status];
    }

    /** {@link #IMPOSSIBLE} where the rules or the fixing forbid the status. */
    double best(int period, int status) {
        return bestNetCost[period * Status.COUNT + status];
    }

    /** Faster than {@code Math.min}, which must mind NaN and the sign of zero. */
    static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    static double between(double x, double least, double most) {
        return lesser(x > least ? x : least, most);
    }
}
