package dev.windlass.solver.period.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A source's reduced cost, which is what it costs to leave the output that the multipliers favour: concave stretches below its term of the
 * Lagrangian, less that term's minimum, wherever this is within a limit.
 */
final class ReducedCost {
    private static final int MOST_HALVINGS = 8;

    /** Where tangents stand in for a convex stretch, as shares of the way from its lowest point to an end. */
    private static final double[] TANGENTS = {0, 0.05, 0.15, 0.35, 0.65, 1};

    /** One tangent will do for a stretch that bends by less than this share of the limit. */
    private static final double NEARLY_STRAIGHT = 0.05;

    /** An end of a stretch. */
    record Corner(double mw, double cost) {}

    final List<Parabola> stretches = new ArrayList<>();

    /** All but the favoured output, which costs nothing. */
    final List<Corner> corners = new ArrayList<>();

    /** How far below 0 a corner lies, through rounding or a looser fit. Corners' costs are given as if it did not. */
    double dip;

    private final Lagrangian lagrangian;
    private final int source;
    private final Trial trial;
    private final double favouredMw;
    private final double limit;
    private final double tolerance;

    /** @param tolerance how far a concave stretch may lie below the true term */
    ReducedCost(Lagrangian lagrangian, int source, Trial trial, double limit, double tolerance) {
        this.lagrangian = lagrangian;
        this.source = source;
        this.trial = trial;
        this.tolerance = tolerance;
        this.favouredMw = trial.mw[source];
        this.limit = limit;
        // Cutting a little higher keeps the cut ends from counting as corners.
        double level = (1 + 2 * NEARLY_STRAIGHT) * limit;
        for (Parabola piece : lagrangian.rises(source, trial)) {
            double from = piece.fromMw();
            double to = piece.toMw();
            double peak = piece.c2() < 0 ? from - piece.c1() / (2 * piece.c2()) : from;
            boolean humped = peak > from && peak < to && piece.value(peak) > level;
            double[] ends = humped ? new double[] {from, peak, to} : new double[] {from, to};
            for (int k = 1; k < ends.length; k++) {
                double lowest = humped ? (k == 1 ? from : to) : piece.lowestMw();
                if (piece.value(lowest) <= level) {
                    double left = piece.reaches(level, ends[k - 1], lowest);
                    double right = piece.reaches(level, ends[k], lowest);
                    add(lagrangian.rise(source, trial, left, right));
                }
            }
        }
    }

    private void add(Parabola fit) {
        double width = fit.toMw() - fit.fromMw();
        double lowest = fit.lowestMw();
        if (fit.c2() <= 0) {
            addHalves(fit, lagrangian.isSmooth(source, fit.fromMw(), fit.toMw()) ? MOST_HALVINGS : 0);
            addCorners(fit);
        } else if (fit.c2() * width * width <= NEARLY_STRAIGHT * limit
                && (lowest == fit.fromMw() || lowest == fit.toMw())) {
            addConcave(fit.tangent(lowest, fit.fromMw(), fit.toMw()));
        } else {
            double[] at = DoubleStream.of(TANGENTS)
                    .flatMap(share -> DoubleStream.of(
                            lowest - share * (lowest - fit.fromMw()), lowest + share * (fit.toMw() - lowest)))
                    .sorted()
                    .distinct()
                    .toArray();
            // Two tangents of a parabola cross halfway between where they touch it.
            for (int k = 0; k < at.length; k++) {
                double from = k == 0 ? fit.fromMw() : (at[k - 1] + at[k]) / 2;
                addConcave(fit.tangent(at[k], from, k == at.length - 1 ? fit.toMw() : (at[k] + at[k + 1]) / 2));
            }
        }
    }

    /**
     * One parabola is a fifth too low at the top of a valve-point arch. Two that touch a smooth curve from below at one
     * output meet in a concave kink, so concave halves need no corner between them.
     */
    private void addHalves(Parabola fit, int halvings) {
        if (halvings > 0) {
            double middle = (fit.fromMw() + fit.toMw()) / 2;
            Parabola left = lagrangian.rise(source, trial, fit.fromMw(), middle);
            Parabola right = lagrangian.rise(source, trial, middle, fit.toMw());
            if (right.c0() - fit.value(middle) > tolerance && left.c2() <= 0 && right.c2() <= 0) {
                addHalves(left, halvings - 1);
                addHalves(right, halvings - 1);
                return;
            }
        }
        stretches.add(fit);
    }

    private void addConcave(Parabola stretch) {
        stretches.add(stretch);
        addCorners(stretch);
    }

    private void addCorners(Parabola stretch) {
        addCorner(stretch.fromMw(), stretch.c0());
        addCorner(stretch.toMw(), stretch.value(stretch.toMw()));
    }

    private void addCorner(double mw, double cost) {
        dip = Math.max(dip, -cost);
        if (mw == favouredMw || cost >= limit) {
            return;
        }
        Corner corner = new Corner(mw, Math.max(0, cost));
        int last = corners.size() - 1;
        if (last < 0 || corners.get(last).mw() != mw) {
            corners.add(corner);
        } else if (corner.cost() < corners.get(last).cost()) {
            corners.set(last, corner);
        }
    }
}
