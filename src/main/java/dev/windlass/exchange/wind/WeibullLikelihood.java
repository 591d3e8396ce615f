package dev.windlass.exchange.wind;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/** The two-parameter Weibull law of largest likelihood. */
final class WeibullLikelihood {
    private static final double LEAST_SHAPE = 0.1;
    private static final double MOST_SHAPE = 100;

    private WeibullLikelihood() {}

    /**
     * @param speeds positive and sorted
     * @return empty if they are so alike, or so scattered, that no plausible shape fits
     */
    static Optional<WindFit.Weibull> fit(double[] speeds, @Nullable Integer hour) {
        int n = speeds.length;
        double top = speeds[n - 1];
        double[] logs = Arrays.stream(speeds)
                .map(speed -> Math.log(speed) - Math.log(top))
                .toArray(); // At most 0, so powers cannot overflow.
        double meanLog = Arrays.stream(logs).sum() / n;
        // With the scale eliminated, the shape k solves Σ xᵏ ln x / Σ xᵏ − 1/k − mean(ln x) = 0, which rises with k.
        UnivariateFunction slope = shape -> {
            double sum = 0;
            double weighted = 0;
            for (double log : logs) {
                double power = Math.exp(shape * log);
                sum += power;
                weighted += power * log;
            }
            return weighted / sum - 1 / shape - meanLog;
        };
        if (slope.value(LEAST_SHAPE) >= 0 || slope.value(MOST_SHAPE) <= 0) {
            return Optional.empty();
        }
        double shape = new BracketingNthOrderBrentSolver(1e-10, 5).solve(500, slope, LEAST_SHAPE, MOST_SHAPE, 2);
        double scale = top
                * Math.pow(Arrays.stream(logs).map(log -> Math.exp(shape * log)).sum() / n, 1 / shape);
        double distance = 0;
        for (int i = 0; i < n; i++) {
            double fitted = -Math.expm1(-Math.pow(speeds[i] / scale, shape));
            distance = Math.max(distance, Math.max(fitted - (double) i / n, (i + 1.0) / n - fitted));
        }
        // At the optimum, Σ (x/c)ᵏ = n.
        double logLikelihood = n * (Math.log(shape / scale) + (shape - 1) * (meanLog + Math.log(top / scale)) - 1);
        return Optional.of(new WindFit.Weibull(
                hour,
                n,
                shape,
                scale,
                distance,
                logLikelihood,
                Arrays.stream(speeds).sum() / n,
                scale * Gamma.gamma(1 + 1 / shape)));
    }
}
