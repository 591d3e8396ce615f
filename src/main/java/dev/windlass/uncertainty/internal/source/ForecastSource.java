package dev.windlass.uncertainty.internal.source;

import dev.windlass.model.Series;
import dev.windlass.model.Sorted;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.CdfTable;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A quantile function that is straight between knots. A flat piece is a point mass, and any other is uniform.
 *
 * @param levels the knots' probabilities, which rise strictly from 0 to 1
 * @param shares their outputs above the floor, which rise from 0 to 1; all 0 for a certain forecast
 */
public record ForecastSource(double floorMw, double capacityMw, double installedMw, Vector levels, Vector shares)
        implements Source {

    public static ForecastSource of(PowerForecast forecast, int period) {
        double installedMw = forecast.capacityMw().at(period);
        Series certain = forecast.mw();
        NavigableMap<Double, Double> knots = new TreeMap<>();
        knots.put(0.0, certain == null ? 0 : certain.at(period));
        knots.put(1.0, certain == null ? installedMw : certain.at(period));
        for (PowerForecast.Quantile given :
                Objects.requireNonNullElse(forecast.quantiles(), List.<PowerForecast.Quantile>of())) {
            // The added 0 turns −0 into the map's key.
            knots.put(given.probability() + 0.0, given.mw().at(period));
        }
        double floorMw = knots.firstEntry().getValue();
        double rangeMw = knots.lastEntry().getValue() - floorMw;
        return new ForecastSource(
                floorMw,
                rangeMw,
                installedMw,
                Vector.of(knots.keySet().stream().mapToDouble(level -> level).toArray()),
                Vector.of(knots.values().stream()
                        .mapToDouble(mw -> rangeMw > 0 ? (mw - floorMw) / rangeMw : 0)
                        .toArray()));
    }

    /** The output above the floor, exactly. */
    public CdfTable table() {
        return new CdfTable(
                Arrays.stream(shares.toArray()).map(share -> share * capacityMw).toArray(), levels.toArray());
    }

    @Override
    public Atoms atoms() {
        double[] mw = new double[pieces()];
        double[] mass = new double[mw.length];
        int count = 0;
        for (int k = 0; k < pieces(); k++) {
            if (width(k) == 0) {
                count += k > 0 && width(k - 1) == 0 ? 0 : 1;
                mw[count - 1] = shares.get(k) * capacityMw;
                mass[count - 1] += probability(k);
            }
        }
        return new Atoms(Arrays.copyOf(mw, count), Arrays.copyOf(mass, count));
    }

    @Override
    public double massAtZero() {
        return levels.get(pieceAt(0));
    }

    @Override
    public double mass(double from, double to) {
        return integral(from, to, false);
    }

    @Override
    public double moment(double from, double to) {
        return integral(from, to, true);
    }

    @Override
    public double quantile(double probability) {
        double[] knots = levels.toArray();
        int k = Math.min(pieces(), Sorted.firstAbove(knots, probability)) - 1;
        return shares.get(k) + width(k) * (probability - knots[k]) / probability(k);
    }

    @Override
    public ScoreMap scoreCurve() {
        return new ForecastScores(capacityMw, levels.toArray(), shares.toArray());
    }

    @Override
    public double meanMw() {
        double share = 0;
        for (int k = 0; k < pieces(); k++) {
            share += probability(k) * (shares.get(k) + width(k) / 2);
        }
        return floorMw + capacityMw * share;
    }

    /** Of the density, or of share times density. */
    private double integral(double from, double to, boolean timesShare) {
        double sum = 0;
        for (int k = pieceAt(from); k < pieces() && shares.get(k) < to; k++) {
            double left = Math.max(from, shares.get(k));
            double right = Math.min(to, shares.get(k + 1));
            if (right > left) {
                sum += probability(k) * ((right - left) / width(k)) * (timesShare ? (left + right) / 2 : 1);
            }
        }
        return sum;
    }

    /** The last knot at or below this share. */
    private int pieceAt(double share) {
        int low = 0;
        int high = shares.size();
        while (low + 1 < high) {
            int middle = (low + high) >>> 1;
            if (shares.get(middle) <= share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int pieces() {
        return levels.size() - 1;
    }

    private double width(int piece) {
        return shares.get(piece + 1) - shares.get(piece);
    }

    private double probability(int piece) {
        return levels.get(piece + 1) - levels.get(piece);
    }
}
