package dev.windlass.bench.peers;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One output's breakpoints, and straight lines that lie under its cost, less the constant, between them. They start at the valve points, and
 * each solution adds its own.
 */
final class Mesh {
    record Line(double intercept, double slope) {
        static Line through(double mw, double value, double slope) {
            return new Line(value - slope * mw, slope);
        }
    }

    record Segment(double fromMw, double toMw, List<Line> lines) {}

    private static final double CLOSEST_MW = 1e-5;

    private final Curve cost;
    private final TreeSet<Double> knotsMw = new TreeSet<>();

    /** @param piecesPerArch between two valve points, at the start */
    Mesh(Generator unit, int piecesPerArch) {
        cost = unit.cost();
        knotsMw.addAll(List.of(unit.minMw(), unit.maxMw()));
        Arrays.stream(cost.kinks(unit.minMw(), unit.maxMw())).forEach(knotsMw::add);
        for (Segment arch : segments()) {
            for (int k = 1; k < piecesPerArch; k++) {
                refine(arch.fromMw() + (arch.toMw() - arch.fromMw()) * k / piecesPerArch);
            }
        }
    }

    void refine(double mw) {
        if (mw > knotsMw.first()
                && mw < knotsMw.last()
                && knotsMw.subSet(mw - CLOSEST_MW, mw + CLOSEST_MW).isEmpty()) {
            knotsMw.add(mw);
        }
    }

    /** The cost's own tangents on either side of an output, up to a distance or the next valve point. */
    List<Segment> around(double mw, double radiusMw) {
        double at = Math.max(knotsMw.first(), Math.min(knotsMw.last(), mw));
        double fromMw =
                Arrays.stream(cost.kinks(at - radiusMw, at - CLOSEST_MW)).max().orElse(at - radiusMw);
        double toMw =
                Arrays.stream(cost.kinks(at + CLOSEST_MW, at + radiusMw)).min().orElse(at + radiusMw);
        return List.of(tangent(at, fromMw, at), tangent(at, at, toMw));
    }

    private Segment tangent(double mw, double fromMw, double toMw) {
        return new Segment(
                fromMw,
                toMw,
                List.of(Line.through(mw, cost.value(mw) - cost.constant(), cost.slope(mw, (fromMw + toMw) / 2))));
    }

    List<Segment> segments() {
        List<Double> knots = List.copyOf(knotsMw);
        return IntStream.range(1, knots.size())
                .mapToObj(k -> segment(knots.get(k - 1), knots.get(k)))
                .toList();
    }

    /**
     * An arch is convex, concave and convex again, so its chord lies under it if it does so at both ends. Otherwise the
     * ripple's chord is added to tangents of the quadratic.
     */
    private Segment segment(double fromMw, double toMw) {
        double middleMw = (fromMw + toMw) / 2;
        double chord = (cost.value(toMw) - cost.value(fromMw)) / (toMw - fromMw);
        if (cost.slope(fromMw, middleMw) >= chord && cost.slope(toMw, middleMw) <= chord) {
            return new Segment(
                    fromMw, toMw, List.of(Line.through(fromMw, cost.value(fromMw) - cost.constant(), chord)));
        }
        double rippleChord = (cost.ripple(toMw) - cost.ripple(fromMw)) / (toMw - fromMw);
        return new Segment(
                fromMw,
                toMw,
                DoubleStream.of(fromMw, middleMw, toMw)
                        .mapToObj(mw -> Line.through(
                                mw,
                                cost.smooth(mw) - cost.constant() + cost.ripple(fromMw) + rippleChord * (mw - fromMw),
                                cost.smoothSlope(mw) + rippleChord))
                        .toList());
    }
}
