package dev.windlass.study.risk;

import dev.windlass.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Points of a distribution function, to be joined by straight lines. A value that stands twice is a point mass. */
public record Cdf(Vector values, Vector probabilities) {

    Cdf plus(double offset) {
        return new Cdf(
                Vector.of(Arrays.stream(values.toArray())
                        .map(value -> value + offset)
                        .toArray()),
                probabilities);
    }

    /** @param factor positive */
    Cdf times(double factor) {
        return new Cdf(
                Vector.of(Arrays.stream(values.toArray())
                        .map(value -> value * factor)
                        .toArray()),
                probabilities);
    }

    /** Takes points in rising order, and drops those that add nothing to the line. */
    static final class Builder {
        private static final double ROUNDING = 1e-12;

        private record Point(double value, double probability) {}

        private final List<Point> points = new ArrayList<>();

        void add(double value, double probability) {
            if (points.isEmpty()) {
                points.add(new Point(value, probability));
                return;
            }
            Point last = points.get(points.size() - 1);
            Point next = new Point(Math.max(value, last.value()), Math.max(probability, last.probability()));
            if (next.value() > last.value()) {
                points.add(next);
            } else if (points.size() > 1 && points.get(points.size() - 2).value() == last.value()) {
                points.set(points.size() - 1, next);
            } else if (next.probability() > last.probability() + ROUNDING) {
                points.add(next);
            }
        }

        Cdf build() {
            return new Cdf(
                    Vector.of(points.stream().mapToDouble(Point::value).toArray()),
                    Vector.of(points.stream().mapToDouble(Point::probability).toArray()));
        }
    }
}
