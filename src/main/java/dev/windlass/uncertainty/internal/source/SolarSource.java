package dev.windlass.uncertainty.internal.source;

import dev.windlass.model.SolarPlant;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A peak output times a Beta variable.
 *
 * @param logNormaliser the logarithm of the beta function of the two shapes
 */
public record SolarSource(double capacityMw, double alpha, double beta, double logNormaliser) implements SmoothSource {
    private static final SolarSource DARK = new SolarSource(0, 1, 1, 0);

    public static SolarSource of(SolarPlant plant, int period) {
        double peakMw = plant.peakMwAt(period);
        if (peakMw <= 0) {
            return DARK;
        }
        double alpha = plant.alphaAt(period);
        double beta = plant.betaAt(period);
        return new SolarSource(peakMw, alpha, beta, LogBeta.value(alpha, beta));
    }

    @Override
    public double massAtZero() {
        return 0;
    }

    @Override
    public double massAtCapacity() {
        return 0;
    }

    @Override
    public double density(double share) {
        return Math.exp((alpha - 1) * Math.log(share) + (beta - 1) * Math.log(1 - share) - logNormaliser);
    }

    @Override
    public double mass(double from, double to) {
        return between(alpha, from, to);
    }

    @Override
    public double moment(double from, double to) {
        return alpha / (alpha + beta) * between(alpha + 1, from, to);
    }

    @Override
    public double quantile(double probability) {
        return BetaDistribution.of(alpha, beta).inverseCumulativeProbability(probability);
    }

    @Override
    public ScoreCurve scoreCurve() {
        return new ScoreCurve(capacityMw, BetaScores.shares(this), Double.POSITIVE_INFINITY);
    }

    private double between(double a, double from, double to) {
        double mass = from > a / (a + beta)
                ? RegularizedBeta.complement(from, a, beta) - RegularizedBeta.complement(to, a, beta)
                : RegularizedBeta.value(to, a, beta) - RegularizedBeta.value(from, a, beta);
        return Math.max(0, mass);
    }
}
