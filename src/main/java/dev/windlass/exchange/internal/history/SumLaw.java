package dev.windlass.exchange.internal.history;

import dev.windlass.model.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.SobolSequenceGenerator;

/** The law of the sites' total under a Gaussian copula, from one set of quasi-random draws that serves every row. */
final class SumLaw {
    private static final int DRAWS = 2_048;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private final List<SiteLaw> laws;

    /** By site and draw, as {@link SiteLaw#position} gives them. */
    private final double[][] positions;

    SumLaw(List<SiteLaw> laws, List<Vector> correlation) {
        this.laws = laws;
        positions = new double[laws.size()][DRAWS];
        // The eigenvalues fall, so the sequence's first and most even coordinates go to the strongest factors.
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(
                correlation.stream().map(Vector::toArray).toArray(double[][]::new)));
        RealMatrix loadings = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigen.getEigenvalues())
                        .map(value -> Math.sqrt(Math.max(0, value)))
                        .toArray()));
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(laws.size());
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] scores = loadings.operate(Arrays.stream(sequence.nextVector())
                    .map(corner -> NORMAL.inverseCumulativeProbability(corner + 0.5 / DRAWS))
                    .toArray());
            for (int k = 0; k < laws.size(); k++) {
                positions[k][draw] = laws.get(k).position(NORMAL.cumulativeProbability(scores[k]));
            }
        }
    }

    /**
     * That of the sites' errors, each as the level at which the actual lay in its own law. A row weighs as the square of
     * the MW at stake in it, since sites err together more in a storm than in a calm, and one matrix must serve both.
     */
    static List<Vector> correlation(List<SiteLaw> laws, int[] rows, Consumer<String> warn) {
        double[] weights = Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(
                        laws.stream().mapToDouble(law -> law.downsideMw(row)).sum(), 2))
                .toArray();
        double mean = Arrays.stream(weights).average().orElse(0);
        return RankCopula.correlation(
                laws.stream()
                        .map(law -> {
                            double[] ranks =
                                    Arrays.stream(rows).mapToDouble(law::rank).toArray();
                            return new RankCopula.Scores(law.site().id(), i -> i, ranks.length, i -> ranks[i] - 0.5);
                        })
                        .toList(),
                i -> mean > 0 ? weights[(int) i] / mean : 1,
                warn);
    }

    /** The probability of a total that is no more than the row's actual one. */
    double rank(int row) {
        double[] totalsMw = new double[DRAWS];
        double actualMw = 0;
        for (int k = 0; k < laws.size(); k++) {
            double[] quantilesMw = laws.get(k).quantilesMw(row);
            for (int draw = 0; draw < DRAWS; draw++) {
                totalsMw[draw] += SiteLaw.at(quantilesMw, positions[k][draw]);
            }
            actualMw += laws.get(k).site().actualMw(row);
        }
        int atMost = 0;
        for (double mw : totalsMw) {
            atMost += mw <= actualMw ? 1 : 0;
        }
        return (double) atMost / DRAWS;
    }
}
