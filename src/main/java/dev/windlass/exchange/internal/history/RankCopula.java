package dev.windlass.exchange.internal.history;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.Vector;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongToDoubleFunction;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** The correlation of a Gaussian copula, from the ranks of readings taken at the same times. */
public final class RankCopula {
    private static final int FEWEST_PAIRS = 10;

    /** A site's scores in order of time. NaN where a reading was left out. */
    public record Scores(String id, IntToLongFunction time, int size, IntToDoubleFunction score) {}

    private RankCopula() {}

    public static List<Vector> correlation(List<Scores> sites, Consumer<String> warn) {
        return correlation(sites, time -> 1, warn);
    }

    /** @param weight of each time, about 1 on average */
    static List<Vector> correlation(List<Scores> sites, LongToDoubleFunction weight, Consumer<String> warn) {
        int n = sites.size();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            matrix[i][i] = 1;
            for (int j = 0; j < i; j++) {
                // Under a Gaussian copula, a rank correlation s belongs to the parameter 2·sin(πs/6).
                double value = 2 * Math.sin(Math.PI / 6 * rankCorrelation(sites.get(i), sites.get(j), weight));
                if (Double.isNaN(value)) {
                    warn.accept(
                            quoted(sites.get(j).id()) + " and "
                                    + quoted(sites.get(i).id())
                                    + " have too few readings at the same times, so their correlation was set to 0. If they do move together, the allowance is optimistic.");
                }
                matrix[i][j] = Double.isNaN(value) ? 0 : Math.max(-1, Math.min(1, value));
                matrix[j][i] = matrix[i][j];
            }
        }
        return Arrays.stream(valid(matrix, warn)).map(Vector::of).toList();
    }

    private static double rankCorrelation(Scores a, Scores b, LongToDoubleFunction weight) {
        int count = 0;
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumYy = 0;
        double sumXy = 0;
        for (int i = 0, j = 0; i < a.size() && j < b.size(); ) {
            int order = Long.compare(a.time().applyAsLong(i), b.time().applyAsLong(j));
            double x = a.score().applyAsDouble(i);
            double y = b.score().applyAsDouble(j);
            if (order == 0 && !Double.isNaN(x + y)) {
                count++;
                double w = weight.applyAsDouble(a.time().applyAsLong(i));
                total += w;
                sumX += w * x;
                sumY += w * y;
                sumXx += w * x * x;
                sumYy += w * y * y;
                sumXy += w * x * y;
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        double spread = Math.sqrt((total * sumXx - sumX * sumX) * (total * sumYy - sumY * sumY));
        return count < FEWEST_PAIRS || spread < 1e-6 ? Double.NaN : (total * sumXy - sumX * sumY) / spread;
    }

    /** Pairs that rest on different hours can contradict each other. Negative eigenvalues are then dropped, and the diagonal restored. */
    private static double[][] valid(double[][] matrix, Consumer<String> warn) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix));
        double[] values = eigen.getEigenvalues();
        if (Arrays.stream(values).allMatch(value -> value > -1e-12)) {
            return matrix;
        }
        double[][] kept = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(values).map(value -> Math.max(0, value)).toArray()))
                .multiply(eigen.getVT())
                .getData();
        double[][] valid = new double[matrix.length][matrix.length];
        double largestChange = 0;
        for (int i = 0; i < matrix.length; i++) {
            valid[i][i] = 1;
            for (int j = 0; j < i; j++) {
                valid[i][j] = Math.max(-1, Math.min(1, kept[i][j] / Math.sqrt(kept[i][i] * kept[j][j])));
                valid[j][i] = valid[i][j];
                largestChange = Math.max(largestChange, Math.abs(valid[i][j] - matrix[i][j]));
            }
        }
        warn.accept(
                "The pairs' correlations rest on different times and did not fit together. They were moved, by at most "
                        + plain(largestChange) + ", to make a valid matrix.");
        return valid;
    }
}
