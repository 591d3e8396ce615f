package dev.windlass.uncertainty;

import dev.windlass.model.DispatchCase;
import dev.windlass.testing.Studies;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Two random sources with steep laws, and the law of their sum by quadrature over the first one's normal score:
 * {@code Pr(R < w) = ∫ φ(z)·Pr(second < w − first(z) | z) dz}. It shares no code with the product.
 */
public final class SteepPair {
    private static final int NODES = 8_000;
    private static final double LAST_SCORE = 7;
    private static final double STEP = 2 * LAST_SCORE / NODES;

    /**
     * @param outputMw at a quantile level; for a plant, right only if one of its shapes is 1
     * @param level the quantile level below which the output is less than this one
     * @param cutOutLevel from this level on the output is 0
     * @param spikeMw where the density may be at its steepest, apart from 0
     */
    private record Law(
            String list,
            String fields,
            double capacityMw,
            DoubleUnaryOperator outputMw,
            DoubleUnaryOperator level,
            double cutOutLevel,
            double spikeMw) {}

    private final Law first;
    private final Law second;
    private final double correlation;
    private final double[] firstMw = new double[NODES];

    public SteepPair(Random random, boolean correlated) {
        first = law(random, true);
        second = law(random, false);
        correlation = correlated ? pick(random, -0.7, -0.3, 0.3, 0.6, 0.9) : 0;
        for (int k = 0; k < NODES; k++) {
            firstMw[k] = first.outputMw.applyAsDouble(normal(score(k)));
        }
    }

    public DispatchCase dispatchCase() {
        return Studies.request("{'case': {'demandMw': 1, 'units': [{'id': 'G', 'minMw': 0, 'maxMw': 1, 'cost': {}}], "
                        + this + "}, 'study': {'renewables': 'expected'}}")
                .dispatchCase();
    }

    public double capacityMw() {
        return first.capacityMw + second.capacityMw;
    }

    /** An output close to where both sources are steep, on any scale. */
    public double nearSpikeMw(Random random) {
        double spikeMw = pick(random, 0, first.spikeMw) + pick(random, 0, second.spikeMw);
        return Math.abs(spikeMw + pick(random, -1, 1) * capacityMw() * Math.pow(10, random.nextDouble(-8, -1)));
    }

    public double below(double mw) {
        double sum = 0;
        for (int k = 0; k < NODES; k++) {
            double restMw = mw - firstMw[k];
            if (restMw > 0) {
                double given = restMw > second.capacityMw
                        ? 1
                        : given(second.level.applyAsDouble(restMw), score(k))
                                + (1 - given(second.cutOutLevel, score(k)));
                sum += given * Math.exp(-score(k) * score(k) / 2);
            }
        }
        return sum * STEP / Math.sqrt(2 * Math.PI);
    }

    @Override
    public String toString() {
        String between = first.list.equals(second.list) ? ", " : "], '" + second.list + "': [";
        return "'%s': [{'id': 'A', %s}%s{'id': 'B', %s}], 'correlation': [[1, %5$s], [%5$s, 1]]"
                .formatted(first.list, first.fields, between, second.fields, correlation);
    }

    /** The probability that the second source's level is below this one, given the first one's score. */
    private double given(double level, double score) {
        return correlation == 0 || level == 0 || level == 1
                ? level
                : normal((-Math.sqrt(2) * InverseErfc.value(2 * level) - correlation * score)
                        / Math.sqrt(1 - correlation * correlation));
    }

    private static Law law(Random random, boolean invertible) {
        double capacityMw = pick(random, 0.5, 50, 50, 100, 100, 1000);
        return switch (random.nextInt(4)) {
            case 0 ->
                wind(capacityMw, pick(random, 0, 3), pick(random, 0.2, 0.6, 2, 2, 12, 300), pick(random, 4, 7, 12, 15));
            case 1 ->
                forecast(
                        capacityMw,
                        pick(random, 0, 0.3),
                        pick(random, 0, 0, 1e-7, 1e-4),
                        pick(random, 1e-4, 0.02, 0.3));
            default -> {
                double alpha = pick(random, 0.01, 0.1, 0.3, 0.3, 0.7, 2, 5000);
                double beta = pick(random, 0.01, 0.1, 0.3, 0.7, 2, 2, 5000);
                boolean rising = random.nextBoolean();
                yield solar(capacityMw, invertible && !rising ? 1 : alpha, invertible && rising ? 1 : beta);
            }
        };
    }

    private static Law wind(double ratedMw, double cutIn, double shape, double scale) {
        DoubleUnaryOperator slower = speed -> -Math.expm1(-Math.pow(speed / scale, shape));
        return new Law(
                "windFarms",
                "'ratedMw': %s, 'cutInMps': %s, 'ratedMps': 12, 'cutOutMps': 25, 'weibullShape': %s, 'weibullScaleMps': %s"
                        .formatted(ratedMw, cutIn, shape, scale),
                ratedMw,
                level -> {
                    double speed = scale * Math.pow(-Math.log1p(-level), 1 / shape);
                    return speed >= 25 ? 0 : ratedMw * Math.max(0, Math.min(1, (speed - cutIn) / (12 - cutIn)));
                },
                mw -> slower.applyAsDouble(cutIn + (12 - cutIn) * mw / ratedMw),
                slower.applyAsDouble(25),
                ratedMw);
    }

    private static Law solar(double peakMw, double alpha, double beta) {
        return new Law(
                "solarPlants",
                "'peakMw': %s, 'betaAlpha': %s, 'betaBeta': %s".formatted(peakMw, alpha, beta),
                peakMw,
                level -> peakMw * (beta == 1 ? Math.pow(level, 1 / alpha) : -Math.expm1(Math.log1p(-level) / beta)),
                mw -> RegularizedBeta.value(mw / peakMw, alpha, beta),
                1,
                peakMw);
    }

    /** From one level up to 0.6 the output stands still, or nearly so. */
    private static Law forecast(double capacityMw, double share, double width, double level) {
        double[] levels = {0, level, 0.6, 1};
        double[] mw = {0, share * capacityMw, (share + width) * capacityMw, capacityMw};
        return new Law(
                "forecasts",
                "'capacityMw': %s, 'quantiles': [{'probability': %s, 'mw': %s}, {'probability': 0.6, 'mw': %s}]"
                        .formatted(capacityMw, level, mw[1], mw[2]),
                capacityMw,
                at -> interpolate(levels, mw, at),
                at -> interpolate(mw, levels, at),
                1,
                mw[1]);
    }

    private static double interpolate(double[] x, double[] y, double at) {
        int k = 1;
        while (x[k] < at) {
            k++;
        }
        return y[k - 1] + (y[k] - y[k - 1]) * (at - x[k - 1]) / (x[k] - x[k - 1]);
    }

    private static double score(int node) {
        return (node + 0.5) * STEP - LAST_SCORE;
    }

    private static double normal(double score) {
        return Erfc.value(-score / Math.sqrt(2)) / 2;
    }

    public static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
