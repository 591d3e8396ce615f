package dev.windlass.exchange.internal.history;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The law of one site's actual in any row, as a quantile function through fixed levels from 0 to 1. */
final class SiteLaw {
    private static final double[] LEVELS = {
        0, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95,
        0.975, 0.99, 0.995, 0.9975, 0.999, 1
    };

    private static final int FEWEST_IDLE_ROWS = 20;

    /** Up to this share of its capacity, a site gives next to nothing. */
    private static final double IDLE_SHARE = 1e-3;

    /** The share of periods in which a forecast of 0 must come true for such periods to be a kind of their own. */
    private static final double IDLE_RELIABILITY = 0.8;

    private final SiteHistory site;
    private final double[] levels;
    private final IntToDoubleFunction estimateMw;
    private final Analogues analogues;
    private final double @Nullable [] idleMw;

    private SiteLaw(Predictors predictors, int[] active, int[] idle) {
        site = predictors.site();
        // Beyond what the analogues can show, the straight line to 0 or to the capacity takes over.
        double rarest = 1.0 / (Analogues.count(active.length) + 1);
        levels = Arrays.stream(LEVELS)
                .filter(level -> level == 0 || level == 1 || Math.min(level, 1 - level) >= rarest)
                .toArray();
        estimateMw = predictors.regress(active);
        analogues = new Analogues(site, active, estimateMw, levels);
        idleMw = idle.length == 0
                ? null
                : Analogues.quantiles(
                        Arrays.stream(idle).mapToDouble(site::actualMw).sorted().toArray(), levels);
    }

    /** Empty if the rows hold too few analogues. */
    static Optional<SiteLaw> fit(Predictors predictors, int[] rows) {
        SiteHistory site = predictors.site();
        int[] active = activeRows(site, rows);
        int[] idle = Arrays.stream(rows)
                .filter(row -> site.hasPair(row) && Arrays.binarySearch(active, row) < 0)
                .toArray();
        return active.length < Analogues.FEWEST ? Optional.empty() : Optional.of(new SiteLaw(predictors, active, idle));
    }

    /**
     * The rows with both figures, less those forecast at 0 where that means night or a shutdown. These say nothing of the
     * site's errors, and the hours around them say nothing of them.
     */
    static int[] activeRows(SiteHistory site, int[] rows) {
        int[] paired = Arrays.stream(rows).filter(site::hasPair).toArray();
        int[] atZero =
                Arrays.stream(paired).filter(row -> site.forecastMw(row) == 0).toArray();
        long cameTrue = Arrays.stream(atZero)
                .filter(row -> site.actualMw(row) <= IDLE_SHARE * site.capacityMw())
                .count();
        return atZero.length >= FEWEST_IDLE_ROWS && cameTrue >= IDLE_RELIABILITY * atZero.length
                ? Arrays.stream(paired).filter(row -> site.forecastMw(row) > 0).toArray()
                : paired;
    }

    SiteHistory site() {
        return site;
    }

    int levelCount() {
        return levels.length;
    }

    double level(int index) {
        return levels[index];
    }

    boolean isIdle(int row) {
        return idleMw != null && site.forecastMw(row) == 0;
    }

    /** One for each level. */
    double[] quantilesMw(int row) {
        boolean idle = isIdle(row);
        double[] mw =
                idle ? Objects.requireNonNull(idleMw).clone() : analogues.quantilesMw(estimateMw.applyAsDouble(row));
        mw[0] = 0;
        mw[mw.length - 1] = idle ? mw[mw.length - 1] : site.capacityMw();
        return mw;
    }

    /** Where a probability lies among the levels: 2.5 is halfway from the third to the fourth. */
    double position(double probability) {
        int found = Arrays.binarySearch(levels, probability);
        int below = -found - 2;
        return found >= 0 ? found : below + (probability - levels[below]) / (levels[below + 1] - levels[below]);
    }

    static double at(double[] quantilesMw, double position) {
        int below = Math.min((int) position, quantilesMw.length - 2);
        return Analogues.between(quantilesMw[below], quantilesMw[below + 1], position - below);
    }

    /** How far the 5 % quantile lies below the median; 0 for a gap. */
    double downsideMw(int row) {
        if (!site.hasPair(row)) {
            return 0;
        }
        double[] mw = quantilesMw(row);
        return at(mw, position(0.5)) - at(mw, position(0.05));
    }

    /** The level at which the row's actual lies, mid-way through a point mass. NaN for a gap or an idle period. */
    double rank(int row) {
        if (!site.hasPair(row) || isIdle(row)) {
            return Double.NaN;
        }
        double[] mw = quantilesMw(row);
        double actual = site.actualMw(row);
        int first = 0;
        while (mw[first] < actual) {
            first++;
        }
        if (mw[first] > actual) {
            return Analogues.between(
                    levels[first - 1], levels[first], (actual - mw[first - 1]) / (mw[first] - mw[first - 1]));
        }
        int last = first;
        while (last + 1 < mw.length && mw[last + 1] == actual) {
            last++;
        }
        return (levels[first] + levels[last]) / 2;
    }
}
