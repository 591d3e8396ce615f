package dev.windlass.uncertainty;

import dev.windlass.model.Tolerances;
import dev.windlass.model.internal.RenewableCostCurve;
import dev.windlass.model.internal.RenewableCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.DoubleStream;

/**
 * The expected shortfall {@code S(w) = E[(w − R)⁺]} as the greatest of its tangents, which lies under it because S is
 * convex, with slope {@code Pr(R ≤ w)}. It is exact at 0, at the allowance, at the capacity and at every notable point
 * mass. Each further tangent goes where the error is greatest.
 */
final class ShortfallTangents {
    /** As shares of the capacity: the error that is always reached, and the one at which more tangents are wasted. */
    static final double ACCURACY = 5e-5;

    private static final double NEGLIGIBLE = 1e-9;
    private static final double NOTABLE_MASS = 1e-2;

    /** Between two points of contact. Their tangents cross at the corner, where the error is greatest. */
    private record Span(
            double fromMw, double toMw, double leftSlope, double rightSlope, double cornerMw, double errorMw) {}

    private final OutputCdf output;
    private final double capacityMw;
    private final List<Span> spans;

    /** @param wanted how many tangents; more are taken if the accuracy needs them */
    ShortfallTangents(OutputCdf output, double allowanceMw, double capacityMw, int wanted) {
        this.output = output;
        this.capacityMw = capacityMw;
        double[] contactsMw = DoubleStream.concat(
                        DoubleStream.of(0, allowanceMw, capacityMw), Arrays.stream(output.pointMassesMw(NOTABLE_MASS)))
                .sorted()
                .distinct()
                .toArray();
        Queue<Span> open = new PriorityQueue<>(Comparator.comparingDouble(span -> -span.errorMw));
        for (int k = 1; k < contactsMw.length; k++) {
            open.add(span(contactsMw[k - 1], contactsMw[k]));
        }
        while (!open.isEmpty()
                && open.element().errorMw > capacityMw * (open.size() < wanted ? NEGLIGIBLE : ACCURACY)) {
            Span worst = open.remove();
            open.add(span(worst.fromMw, worst.cornerMw));
            open.add(span(worst.cornerMw, worst.toMw));
        }
        spans = open.stream().sorted(Comparator.comparingDouble(Span::fromMw)).toList();
    }

    /** The surplus is {@code E[R] − w + S(w)}, so the cost is {@code (both prices)·S(w) + surplus price·(E[R] − w)}. */
    RenewableCostCurve cost(RenewableCosts prices) {
        List<Double> knotsMw = new ArrayList<>();
        List<Double> slopes = new ArrayList<>();
        for (Span span : spans) {
            extend(span.fromMw, span.leftSlope, knotsMw, slopes);
            extend(span.cornerMw, span.rightSlope, knotsMw, slopes);
        }
        extend(capacityMw, 1, knotsMw, slopes);
        knotsMw.add(Double.POSITIVE_INFINITY);
        double both = prices.shortfallPerMwh() + prices.surplusPerMwh();
        // The table's own mean, so that the surplus comes to exactly 0 at the capacity.
        double meanMw = Math.max(0, capacityMw - output.expectedShortfallMw(capacityMw));
        return new RenewableCostCurve(
                prices.surplusPerMwh() * meanMw,
                knotsMw.stream().mapToDouble(mw -> mw).toArray(),
                slopes.stream()
                        .mapToDouble(slope -> both * slope - prices.surplusPerMwh())
                        .toArray());
    }

    /** Starts a segment at this output, unless the last one is as steep. A segment without length gives way. */
    private static void extend(double mw, double slope, List<Double> knotsMw, List<Double> slopes) {
        int last = slopes.size() - 1;
        if (last >= 0 && slope <= slopes.get(last)) {
            return;
        }
        if (last >= 0 && mw <= knotsMw.get(last)) {
            slopes.set(last, slope);
        } else {
            knotsMw.add(mw);
            slopes.add(slope);
        }
    }

    private Span span(double fromMw, double toMw) {
        double widthMw = toMw - fromMw;
        double start = output.expectedShortfallMw(fromMw);
        double rise = output.expectedShortfallMw(toMw) - start;
        double left = output.atMost(fromMw);
        double right = Math.max(left, output.below(toMw));
        double runMw = right == left ? 0 : Math.max(0, Math.min(widthMw, (right * widthMw - rise) / (right - left)));
        boolean splits = Math.min(runMw, widthMw - runMw) > Tolerances.MW;
        double errorMw = splits ? output.expectedShortfallMw(fromMw + runMw) - start - left * runMw : 0;
        return new Span(fromMw, toMw, left, right, fromMw + runMw, errorMw);
    }
}
