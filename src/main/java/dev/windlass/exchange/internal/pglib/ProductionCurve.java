package dev.windlass.exchange.internal.pglib;

import dev.windlass.model.CostCurve;
import dev.windlass.model.CostCurve.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Turns {@code piecewise_production} into a cost curve, mending what the library's own arithmetic has bent. */
final class ProductionCurve {
    /** Two figures that differ by no more than this share are one figure, rounded twice. */
    private static final double ROUNDING = 1e-9;

    private ProductionCurve() {}

    /** @param note takes what the sender should know */
    static CostCurve of(List<Point> given, double minMw, double maxMw, Consumer<String> note) {
        List<Point> reaching = new ArrayList<>(given);
        if (!given.isEmpty()) {
            moveOnto(minMw, reaching, 0);
            moveOnto(maxMw, reaching, given.size() - 1);
        }
        if (!reaching.equals(given)) {
            note.accept("Cost curves that missed a limit by rounding now end on it");
        }
        List<Point> points = withoutRoundingBends(reaching);
        if (points.size() < reaching.size()) {
            note.accept("Points that made a cost curve non-convex by rounding are left out");
        }
        if (IntStream.range(2, points.size())
                .anyMatch(k -> bendsDown(points.get(k - 2), points.get(k - 1), points.get(k)))) {
            note.accept(
                    "Cost curves that are not convex are followed as given, where the library's model takes their lower hull");
        }
        return new CostCurve(0, 0, 0, 0, 0, points);
    }

    static boolean sameButForRounding(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }

    private static void moveOnto(double limitMw, List<Point> points, int k) {
        if (points.get(k).mw() != limitMw && sameButForRounding(points.get(k).mw(), limitMw)) {
            points.set(k, new Point(limitMw, points.get(k).cost()));
        }
    }

    /** A scan for the lower hull, which drops only the points that lie on their neighbours' chord but for rounding. */
    private static List<Point> withoutRoundingBends(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point right : points) {
            while (kept.size() >= 2) {
                Point left = kept.get(kept.size() - 2);
                Point middle = kept.get(kept.size() - 1);
                double onChord = left.cost() + slope(left, right) * (middle.mw() - left.mw());
                if (!bendsDown(left, middle, right) || !sameButForRounding(middle.cost(), onChord)) {
                    break;
                }
                kept.remove(kept.size() - 1);
            }
            kept.add(right);
        }
        return kept;
    }

    private static boolean bendsDown(Point left, Point middle, Point right) {
        return slope(middle, right) < slope(left, middle);
    }

    private static double slope(Point from, Point to) {
        return (to.cost() - from.cost()) / (to.mw() - from.mw());
    }
}
