package dev.windlass.exchange.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * What foretells a site's actual: its forecast, and how far from that lie its forecasts for the hours around and those of
 * the other sites. The last two catch weather that comes early or late, or a little to one side.
 */
final class Predictors {
    /** A shorter history holds too few spells of weather to weigh more than the site's own forecast. */
    private static final int FEWEST_ROWS_FOR_CONTEXT = 1_000;

    /** Added to the normal equations for each row, so that a predictor that never varies gets no weight. */
    private static final double RIDGE = 1e-9;

    private final SiteHistory site;

    /** By predictor and row, as shares of the capacity. */
    private final double[][] shares;

    private Predictors(SiteHistory site, double[][] shares) {
        this.site = site;
        this.shares = shares;
    }

    static List<Predictors> ofEachSite(History history) {
        List<double[]> nearMw = history.sites().stream()
                .map(site -> byRow(history, row -> meanAround(history, site, row)))
                .toList();
        double[] fleetMw = new double[history.size()];
        double[] fleetCapacityMw = new double[history.size()];
        for (int k = 0; k < nearMw.size(); k++) {
            for (int row = 0; row < history.size(); row++) {
                if (!Double.isNaN(nearMw.get(k)[row])) {
                    fleetMw[row] += nearMw.get(k)[row];
                    fleetCapacityMw[row] += history.sites().get(k).capacityMw();
                }
            }
        }
        List<Predictors> all = new ArrayList<>();
        for (SiteHistory site : history.sites()) {
            double[] ownNearMw = nearMw.get(all.size());
            double[] own = byRow(history, row -> site.forecastMw(row) / site.capacityMw());
            double[] near = byRow(history, row -> ownNearMw[row] / site.capacityMw() - own[row]);
            double[] fleet = byRow(history, row -> fleetMw[row] / fleetCapacityMw[row] - own[row] - near[row]);
            boolean ample = history.past().filter(site::hasPair).count() >= FEWEST_ROWS_FOR_CONTEXT;
            all.add(new Predictors(site, ample ? new double[][] {own, near, fleet} : new double[][] {own}));
        }
        return all;
    }

    private static double meanAround(History history, SiteHistory site, int row) {
        return history.times()
                .around(row)
                .mapToDouble(site::forecastMw)
                .filter(mw -> !Double.isNaN(mw))
                .average()
                .orElse(Double.NaN);
    }

    private static double[] byRow(History history, IntToDoubleFunction value) {
        return IntStream.range(0, history.size()).mapToDouble(value).toArray();
    }

    SiteHistory site() {
        return site;
    }

    /** The least-squares estimate of any row's actual in MW, fitted on these rows. */
    IntToDoubleFunction regress(int[] rows) {
        int n = shares.length;
        double[] means = Arrays.stream(shares)
                .mapToDouble(share -> mean(rows, row -> share[row]))
                .toArray();
        double meanMw = mean(rows, site::actualMw);
        RealMatrix covariance = MatrixUtils.createRealIdentityMatrix(n).scalarMultiply(RIDGE);
        double[] withActual = new double[n];
        for (int row : rows) {
            for (int i = 0; i < n; i++) {
                double deviation = (shares[i][row] - means[i]) / rows.length;
                withActual[i] += deviation * (site.actualMw(row) - meanMw);
                for (int j = 0; j < n; j++) {
                    covariance.addToEntry(i, j, deviation * (shares[j][row] - means[j]));
                }
            }
        }
        double[] weightsMw = new QRDecomposition(covariance)
                .getSolver()
                .solve(new ArrayRealVector(withActual))
                .toArray();
        return row -> {
            double mw = meanMw;
            for (int i = 0; i < n; i++) {
                mw += weightsMw[i] * (shares[i][row] - means[i]);
            }
            return mw;
        };
    }

    private static double mean(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).sum() / rows.length;
    }
}
