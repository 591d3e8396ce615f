package dev.windlass.study;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.uncertainty.Allowances;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The probability that the renewables fall short of each schedule, and by more than its headroom, period by period. */
final class Shortfalls {
    private final double[][] shortfall;
    private final double[][] uncovered;
    private final Allowances allowances;
    private final OperatingRules rules;
    private final Control control;
    private volatile boolean overstated;

    /** No period's work depends on another's, so the core count cannot change a figure. */
    Shortfalls(List<CheckedPoint> points, Allowances allowances, OperatingRules rules, Control control) {
        this.allowances = allowances;
        this.rules = rules;
        this.control = control;
        int periods = points.get(0).schedule().periods().size();
        shortfall = new double[points.size()][periods];
        uncovered = new double[points.size()][periods];
        IntStream.range(0, periods).parallel().forEach(t -> {
            for (int k = 0; k < points.size(); k++) {
                double mw = points.get(k).schedule().periods().get(t).renewableMw();
                shortfall[k][t] = below(t, mw);
                uncovered[k][t] = Math.min(
                        shortfall[k][t],
                        below(t, mw - points.get(k).review().period(t).headroomMw()));
            }
        });
    }

    /**
     * Pr(R &lt; mw). Between 0 and the allowance that needs the whole distribution, which can take time. Once stopped, it
     * gives the probability at the firm output or the allowance instead, which is never lower.
     */
    private double below(int t, double mw) {
        double allowanceMw = rules.allowanceMw().at(t);
        Series firmMw = rules.firmMw();
        double knownMw = firmMw != null && mw <= firmMw.at(t) + Tolerances.LINEAR_MW
                ? Math.min(firmMw.at(t), allowanceMw)
                : allowanceMw;
        boolean late = mw > 0 && mw < knownMw - Tolerances.MW && control.stopped() && !allowances.isAtHand(t);
        if (late) {
            overstated = true;
        }
        // A schedule may pass its allowance by the checker's tolerance, which must not carry it over a point mass.
        return allowances.shortfallProbability(t, late ? knownMw : Math.min(mw, allowanceMw));
    }

    double of(int point, int period) {
        return shortfall[point][period];
    }

    double uncovered(int point, int period) {
        return uncovered[point][period];
    }

    /** For each point, by period. */
    List<double[]> uncovered() {
        return List.of(uncovered);
    }

    Optional<String> warning() {
        return overstated
                ? Optional.of(
                        "The job was stopped before every period's risk was worked out. Some shortfall and uncovered"
                                + " probabilities are those of a larger renewable output, which are at least the true ones.")
                : Optional.empty();
    }
}
