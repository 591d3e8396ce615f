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
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The expected shortfall {@code S(w) = E[(w − R)⁺]} as the greatest of its tangents, which lies under it because S is
 * convex, with slope {@code Pr(R ≤ w)}. It is exact at 0, at the allowance, at the capacity and at every notable point
 * mass. Further tangents go where the error is greatest until it is within the accuracy, and then where it matters most.
 */
final class ShortfallTangents {
    /** As shares of the capacity: the error that is always reached, and the one at which more tangents are wasted. */
    private static final double ACCURACY = 5e-5;

    private static final double NEGLIGIBLE = 1e-9;
    private static final double NOTABLE_MASS = 1e-2;

    /** Between two points of contact. Their tangents cross at the corner, where the error is greatest. */
    private record Span(
            double fromMw, double toMw, double leftSlope, double rightSlope, double cornerMw, double errorMw) {}

    private final OutputCdf output;
    private final double allowanceMw;
    private final double capacityMw;
    private final RenewableCosts prices;

    ShortfallTangents(OutputCdf output, double allowanceMw, double capacityMw, RenewableCosts prices) {
        this.output = output;
        this.allowanceMw = allowanceMw;
        this.capacityMw = capacityMw;
        this.prices = prices;
    }

    /**
     * @param wanted how many tangents; more are taken if the accuracy needs them
     * @param fuelPerMwh a typical price of the output that renewables replace
     */
    RenewableCostCurve cost(int wanted, double fuelPerMwh) {
        double[] contactsMw = DoubleStream.concat(
                        DoubleStream.of(0, allowanceMw, capacityMw), Arrays.stream(output.pointMassesMw(NOTABLE_MASS)))
                .sorted()
                .distinct()
                .toArray();
        List<Span> first = IntStream.range(1, contactsMw.length)
                .mapToObj(k -> span(contactsMw[k - 1], contactsMw[k]))
                .toList();
        List<Span> accurate = refined(first, Span::errorMw, ACCURACY, Integer.MAX_VALUE);
        return curve(refined(accurate, span -> span.errorMw * importance(span, fuelPerMwh), NEGLIGIBLE, wanted));
    }

    /** A schedule settles where the cost is about as steep as fuel is dear, and within the allowance. */
    private double importance(Span span, double fuelPerMwh) {
        double steepness = Math.max(costSlope(span.leftSlope), -costSlope(span.rightSlope));
        double nearness = fuelPerMwh > 0 && steepness > fuelPerMwh ? fuelPerMwh / steepness : 1;
        return span.fromMw < allowanceMw ? nearness : 0;
    }

    private List<Span> refined(List<Span> spans, ToDoubleFunction<Span> errorMw, double accuracy, int most) {
        Queue<Span> open =
                new PriorityQueue<>(Comparator.comparingDouble(errorMw).reversed());
        open.addAll(spans);
        while (!open.isEmpty() && open.size() < most && errorMw.applyAsDouble(open.element()) > accuracy * capacityMw) {
            Span worst = open.remove();
            open.add(span(worst.fromMw, worst.cornerMw));
            open.add(span(worst.cornerMw, worst.toMw));
        }
        return open.stream().sorted(Comparator.comparingDouble(Span::fromMw)).toList();
    }

    /** The surplus is {@code E[R] − w + S(w)}, so the cost is {@code (both prices)·S(w) + surplus price·(E[R] − w)}. */
    private double costSlope(double probability) {
        return (prices.shortfallPerMwh() + prices.surplusPerMwh()) * probability - prices.surplusPerMwh();
    }

    private RenewableCostCurve curve(List<Span> spans) {
        List<Double> knotsMw = new ArrayList<>();
        List<Double> slopes = new ArrayList<>();
        for (Span span : spans) {
            extend(span.fromMw, span.leftSlope, knotsMw, slopes);
            extend(span.cornerMw, span.rightSlope, knotsMw, slopes);
        }
        extend(capacityMw, 1, knotsMw, slopes);
        knotsMw.add(Double.POSITIVE_INFINITY);
        // The table's own mean, so that the surplus comes to exactly 0 at the capacity.
        double meanMw = Math.max(0, capacityMw - output.expectedShortfallMw(capacityMw));
        return new RenewableCostCurve(
                prices.surplusPerMwh() * meanMw,
                knotsMw.stream().mapToDouble(mw -> mw).toArray(),
                slopes.stream().mapToDouble(this::costSlope).toArray());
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
