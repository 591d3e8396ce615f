package dev.windlass.uncertainty;

import dev.windlass.uncertainty.internal.source.Source;
import java.util.Arrays;
import java.util.List;

/**
 * Shares an allowance out among sources, each at its own quantile of one common level. The quantiles' sum rises with
 * the level, from the floors to the most that they can give, and stands still only where every source is on a point mass.
 */
final class CommonLevel {
    private static final double ACCURACY_SHARE = 1e-10;
    private static final int MOST_STEPS = 200;

    private final double level;
    private final double[] partsMw;
    private final double totalMw;

    private CommonLevel(double level, double[] partsMw) {
        this.level = level;
        this.partsMw = partsMw;
        totalMw = Arrays.stream(partsMw).sum();
    }

    static double[] partsMw(List<Source> sources, double allowanceMw) {
        CommonLevel low =
                new CommonLevel(0, sources.stream().mapToDouble(Source::floorMw).toArray());
        CommonLevel high = new CommonLevel(
                1,
                sources.stream()
                        .mapToDouble(source -> source.floorMw() + source.capacityMw())
                        .toArray());
        if (allowanceMw <= low.totalMw || allowanceMw >= high.totalMw) {
            return allowanceMw <= low.totalMw ? low.partsMw : high.partsMw;
        }
        double accuracyMw = ACCURACY_SHARE * high.totalMw;
        for (int step = 0;
                step < MOST_STEPS && Math.min(allowanceMw - low.totalMw, high.totalMw - allowanceMw) > accuracyMw;
                step++) {
            // False position is quick where the sum is smooth, and every third step halves the bracket regardless.
            double way = step % 3 == 2 ? 0.5 : low.wayTo(high, allowanceMw);
            CommonLevel next = at(sources, low.level + way * (high.level - low.level));
            if (next.totalMw < allowanceMw) {
                low = next;
            } else {
                high = next;
            }
        }
        return low.between(high, allowanceMw);
    }

    private static CommonLevel at(List<Source> sources, double level) {
        return new CommonLevel(
                level,
                sources.stream()
                        .mapToDouble(source -> source.floorMw() + source.capacityMw() * source.quantile(level))
                        .toArray());
    }

    private double wayTo(CommonLevel high, double mw) {
        return (mw - totalMw) / (high.totalMw - totalMw);
    }

    /** The parts on the straight line to a higher level that add up to this total. */
    private double[] between(CommonLevel high, double mw) {
        double way = wayTo(high, mw);
        double[] parts = new double[partsMw.length];
        Arrays.setAll(parts, source -> partsMw[source] + way * (high.partsMw[source] - partsMw[source]));
        return parts;
    }
}
