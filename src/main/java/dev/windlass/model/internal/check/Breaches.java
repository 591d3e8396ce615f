package dev.windlass.model.internal.check;

import dev.windlass.model.Figures;
import dev.windlass.model.Violation;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns an excess into a violation. Every test is written so that a value that is not a number fails it. */
record Breaches(double toleranceMw, Consumer<Violation> found) {

    static boolean exceeds(double excess, double tolerance) {
        return Double.isNaN(excess) || excess > tolerance;
    }

    /** @param id of the plant; null for the whole system */
    Subject of(int period, @Nullable String id) {
        return new Subject(this, period, id);
    }

    /** Each {@code predicate} completes a sentence about it, and has a {@code %s} for each figure. */
    record Subject(Breaches breaches, int period, @Nullable String id) {

        /** Returns whether the limit holds. */
        boolean atMost(Violation.Kind kind, double value, double limit, String predicate) {
            return within(kind, value - limit, predicate, value, limit);
        }

        boolean atLeast(Violation.Kind kind, double value, double limit, String predicate) {
            return within(kind, limit - value, predicate, value, limit);
        }

        boolean within(Violation.Kind kind, double excess, String predicate, double value, double limit) {
            boolean broken = exceeds(excess, breaches.toleranceMw);
            if (broken) {
                add(kind, excess, predicate, value, limit);
            }
            return !broken;
        }

        void add(Violation.Kind kind, double amount, String predicate, double... figures) {
            String subject = id == null ? "Period " + (period + 1) : "In period " + (period + 1) + ", " + id;
            String said = predicate.formatted(
                    Arrays.stream(figures).mapToObj(Figures::plain).toArray());
            breaches.found.accept(new Violation(kind, period, id, amount, subject + " " + said + "."));
        }
    }
}
