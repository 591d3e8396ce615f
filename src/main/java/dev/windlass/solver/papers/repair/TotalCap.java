package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Brings a vector whose periods are feasible under the cap on the horizon's emission, and keeps them feasible. */
final class TotalCap {
    private static final int PASSES = 3;

    private final Layout layout;
    private final Problem problem;
    private final PeriodRepair period;

    TotalCap(Layout layout, PeriodRepair period) {
        this.layout = layout;
        this.problem = layout.problem();
        this.period = period;
    }

    /** Returns the emission that is still over the cap. */
    double repair(double[] x, boolean keepRamps) {
        if (problem.emissionCapTotal() == Double.POSITIVE_INFINITY) {
            return 0;
        }
        int periods = problem.periodCount();
        double capOnRates = problem.emissionCapTotal() / problem.hours();
        double[] rates =
                IntStream.range(0, periods).mapToDouble(t -> rate(x, t)).toArray();
        double total = Arrays.stream(rates).sum();
        for (int k = 0; k < PASSES * periods && PeriodRepair.excess(total, capOnRates) > 0; k++) {
            int t = k % periods;
            // The first pass shares the cut among the periods; later ones take what each can give.
            double cut = (total - capOnRates) / Math.max(1, periods - k);
            double lowered = lower(x, t, rates[t], cut, keepRamps);
            total += lowered - rates[t];
            rates[t] = lowered;
        }
        return problem.hours() * PeriodRepair.excess(total, capOnRates);
    }

    private double lower(double[] x, int t, double rate, double cut, boolean keepRamps) {
        double[] saved = Arrays.copyOfRange(x, layout.at(t, 0), layout.at(t + 1, 0));
        period.open(t);
        if (keepRamps) {
            period.after(x).before(x);
        }
        period.repair(x, rate - cut);
        if (period.repair(x) == 0 && rate(x, t) < rate) {
            return rate(x, t);
        }
        System.arraycopy(saved, 0, x, layout.at(t, 0), saved.length);
        return rate;
    }

    private double rate(double[] x, int t) {
        return problem.emissionRate(layout.unitsMw(x, t));
    }
}
