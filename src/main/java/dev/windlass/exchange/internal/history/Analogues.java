package dev.windlass.exchange.internal.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The quantiles of an actual given its estimate, from the past periods whose estimates were nearest. They are worked out
 * at knots that split the past evenly, and joined by straight lines.
 */
final class Analogues {
    /** The fewest among which the 1 % quantile can be seen. */
    static final int FEWEST = 100;

    private static final int STRETCHES = 40;

    /** An actual rises with its estimate at a slope near 1. One far from that is noise. */
    private static final double STEEPEST = 2;

    private final double[] estimatesMw;
    private final double[] actualsMw;
    private final double capacityMw;
    private final double[] knotsMw;
    private final double[][] quantilesMw;

    /** @param rows at least {@link #FEWEST} */
    Analogues(SiteHistory site, int[] rows, IntToDoubleFunction estimateMw, double[] levels) {
        int[] sorted = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(estimateMw::applyAsDouble))
                .mapToInt(row -> row)
                .toArray();
        estimatesMw = Arrays.stream(sorted).mapToDouble(estimateMw).toArray();
        actualsMw = Arrays.stream(sorted).mapToDouble(site::actualMw).toArray();
        capacityMw = site.capacityMw();
        int[] knots = IntStream.rangeClosed(0, STRETCHES)
                .map(k -> firstEqual((int) ((long) k * (rows.length - 1) / STRETCHES)))
                .distinct()
                .toArray();
        knotsMw = Arrays.stream(knots).mapToDouble(knot -> estimatesMw[knot]).toArray();
        quantilesMw =
                Arrays.stream(knots).mapToObj(knot -> around(knot, levels)).toArray(double[][]::new);
    }

    /** How many neighbours a history of this length gives each knot: 400 of 4,400, growing more slowly than it. */
    static int count(int rows) {
        return Math.max(FEWEST, (int) Math.round(1.5 * Math.pow(rows, 2.0 / 3)));
    }

    /** Each neighbour's actual is first slid along the local trend to the knot, so that the window adds no spread. */
    private double[] around(int knot, double[] levels) {
        int count = count(estimatesMw.length);
        int centre = (knot + lastEqual(knot)) / 2;
        int start = Math.max(0, Math.min(centre - count / 2, estimatesMw.length - count));
        int from = firstEqual(start);
        int to = lastEqual(start + count - 1) + 1;
        double slope = slope(from, to);
        double[] slid = IntStream.range(from, to)
                .mapToDouble(i -> confined(actualsMw[i] - slope * (estimatesMw[i] - estimatesMw[knot])))
                .sorted()
                .toArray();
        return quantiles(slid, levels);
    }

    /** Between the medians of the window's two halves, which stray readings do not move. */
    private double slope(int from, int to) {
        int middle = (from + to) / 2;
        double run = Arrays.stream(estimatesMw, middle, to).average().orElseThrow()
                - Arrays.stream(estimatesMw, from, middle).average().orElseThrow();
        return run > 0 ? Math.max(0, Math.min(STEEPEST, (median(middle, to) - median(from, middle)) / run)) : 0;
    }

    private double median(int from, int to) {
        return quantiles(Arrays.stream(actualsMw, from, to).sorted().toArray(), 0.5)[0];
    }

    /** A new value falls below the i-th of n with probability i / (n + 1), whatever their law. */
    static double[] quantiles(double[] sorted, double... levels) {
        return Arrays.stream(levels)
                .map(level -> Math.max(0, Math.min(sorted.length - 1, level * (sorted.length + 1) - 1)))
                .map(rank -> between(sorted[(int) rank], sorted[(int) Math.ceil(rank)], rank % 1))
                .toArray();
    }

    /** Below every past estimate the quantiles go on falling; above, they stay. Both err towards less output. */
    double[] quantilesMw(double estimateMw) {
        int found = Arrays.binarySearch(knotsMw, estimateMw);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0) {
            return Arrays.stream(quantilesMw[0])
                    .map(mw -> confined(mw - (knotsMw[0] - estimateMw)))
                    .toArray();
        } else if (above == knotsMw.length) {
            return quantilesMw[above - 1].clone();
        }
        double share = (estimateMw - knotsMw[above - 1]) / (knotsMw[above] - knotsMw[above - 1]);
        double[] mw = new double[quantilesMw[0].length];
        Arrays.setAll(mw, j -> between(quantilesMw[above - 1][j], quantilesMw[above][j], share));
        return mw;
    }

    static double between(double from, double to, double share) {
        return from + share * (to - from);
    }

    private double confined(double mw) {
        return Math.max(0, Math.min(capacityMw, mw));
    }

    private int firstEqual(int index) {
        int first = index;
        while (first > 0 && estimatesMw[first - 1] == estimatesMw[index]) {
            first--;
        }
        return first;
    }

    private int lastEqual(int index) {
        int last = index;
        while (last + 1 < estimatesMw.length && estimatesMw[last + 1] == estimatesMw[index]) {
            last++;
        }
        return last;
    }
}
