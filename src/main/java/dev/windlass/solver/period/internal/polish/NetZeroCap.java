package dev.windlass.solver.period.internal.polish;

import dev.windlass.model.EmissionCurve;
import dev.windlass.model.Tolerances;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Goal;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Source;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cap's tolerance is a share of it, so a cap near 0 forgives not even the rounding of emissions that cancel. The search
 * keeps such a cap to that rounding, and a last nudge within the balance's tolerance does the rest.
 */
public final class NetZeroCap {
    private static final double MOST_NUDGE_MW = Tolerances.MW / 100;

    /** A nudge aims so many roundings under the cap, and the cap's tolerance must cover as many to need none. */
    private static final double SAFE_ROUNDINGS = 2;

    private NetZeroCap() {}

    /** Works in place on a point that keeps the cap to its rounding; false if it cannot be made to keep it outright. */
    public static boolean keep(PeriodModel model, double[] mw) {
        double margin = SAFE_ROUNDINGS * model.capRounding(mw);
        if (!model.fleet.capped.equals(Goal.EMISSION)
                || margin <= Tolerances.CAP_SHARE / 2 * Math.abs(model.cap)
                || isKept(model, mw)) {
            return true;
        }
        double cut = model.excess(mw) + margin;
        int chosen = -1;
        double chosenStep = MOST_NUDGE_MW;
        for (int i = 0; i < model.fleet.units; i++) {
            Source source = model.fleet.sources[i];
            double step = -cut / source.capped.slope(mw[i], mw[i]);
            double moved = mw[i] + step;
            if (Math.abs(step) < Math.abs(chosenStep)
                    && moved >= model.lowMw[i]
                    && moved <= model.highMw[i]
                    && source.zones.around(moved) < 0) {
                chosen = i;
                chosenStep = step;
            }
        }
        if (chosen >= 0) {
            mw[chosen] += chosenStep;
        }
        return isKept(model, mw);
    }

    /** In the checker's own order of operations, whether its sum is compensated or not. */
    private static boolean isKept(PeriodModel model, double[] mw) {
        double[] rates = IntStream.range(0, model.fleet.units)
                .mapToDouble(i -> rate(model.fleet.sources[i].capped.curve(), mw[i]))
                .toArray();
        return Math.max(Arrays.stream(rates).sum(), Arrays.stream(rates).reduce(0, Double::sum)) <= model.cap;
    }

    private static double rate(Curve curve, double mw) {
        return new EmissionCurve(
                        curve.constant(), curve.linear(), curve.quadratic(), curve.expAmplitude(), curve.expRate())
                .perHour(mw);
    }
}
