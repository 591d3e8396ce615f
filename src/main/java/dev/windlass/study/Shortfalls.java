package dev.windlass.study;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.uncertainty.Allowances;
import java.util.List;
import java.util.Optional;

/** The probability that the renewables fall short of each schedule, period by period. */
final class Shortfalls {
    private final double[][] probability;
    private boolean overstated;

    /**
     * A curtailed period needs its whole distribution, which takes time. Once stopped, it gets the probability at its
     * allowance instead, which is never lower.
     */
    Shortfalls(List<CheckedPoint> points, Allowances allowances, OperatingRules rules, Control control) {
        int periods = points.get(0).schedule().periods().size();
        probability = new double[points.size()][periods];
        for (int t = 0; t < periods; t++) {
            double allowanceMw = rules.allowanceMw().at(t);
            for (int k = 0; k < points.size(); k++) {
                double mw = points.get(k).schedule().periods().get(t).renewableMw();
                boolean late = mw > 0 && mw < allowanceMw - Tolerances.MW && control.stopped();
                overstated |= late;
                probability[k][t] = allowances.shortfallProbability(t, late ? allowanceMw : mw);
            }
        }
    }

    double of(int point, int period) {
        return probability[point][period];
    }

    Optional<String> warning() {
        return overstated
                ? Optional.of(
                        "The job was stopped before every curtailed period's risk was worked out. Those periods state"
                                + " the shortfall probability of their whole allowance, which is at least the true one.")
                : Optional.empty();
    }
}
