package dev.windlass.solver.internal.front;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The schedules found for a front so far, and everything that their solves have proven. */
final class FrontLedger {
    /** The slopes of two parts of one straight stretch differ by rounding, which is less than this share. */
    private static final double SAME_PRICE = 1e-7;

    /** Totals that differ by less than this fraction are the same. */
    private static final double SAME_TOTAL = 1e-11;

    private static final double EMISSION_ROUNDING = 1e-15;

    /** A bound from the engine's tree holds to about 1e-7 of the weighted value. */
    private static final double BOUND_PRECISION = 3e-7;

    private final Problem problem;
    private final Goal goal;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Proof> proofs = new ArrayList<>();

    record Entry(Dispatch dispatch, double value, double emission) {}

    /** Every schedule that emits at most {@code cap} has {@code value + weight·emission ≥ bound}. */
    private record Proof(double weight, double cap, double bound) {
        double at(double emission) {
            return bound - weight * (emission + EMISSION_ROUNDING * Math.abs(emission));
        }

        /** A high weight magnifies the solve's own error. A bound further above the value is left for the checker to see. */
        double on(Entry entry) {
            double least = at(entry.emission);
            double error = BOUND_PRECISION * weight * Math.abs(entry.emission);
            return least - entry.value <= error ? Math.min(least, entry.value) : least;
        }
    }

    FrontLedger(Problem problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
    }

    Entry measure(Dispatch dispatch) {
        return new Entry(dispatch, problem.value(goal, dispatch), problem.value(Goal.EMISSION, dispatch));
    }

    /** By rising value and falling emission. */
    List<Entry> entries() {
        return entries;
    }

    /** Keeps an entry unless another is as good, to within rounding; drops those that it is as good as. */
    boolean add(Entry entry) {
        if (entries.stream().anyMatch(other -> asGood(other, entry))) {
            return false;
        }
        entries.removeIf(other -> asGood(entry, other));
        entries.add(entry);
        entries.sort(Comparator.comparingDouble(Entry::value));
        return true;
    }

    private static boolean asGood(Entry one, Entry other) {
        return one.value <= other.value + SAME_TOTAL * Math.abs(other.value)
                && one.emission <= other.emission + SAME_TOTAL * Math.abs(other.emission);
    }

    void prove(double weight, double cap, double bound) {
        proofs.add(new Proof(weight, cap, bound));
    }

    /** Whether a solve has put this price on emission already. */
    boolean hasPriced(double weight) {
        return proofs.stream().anyMatch(proof -> Math.abs(proof.weight - weight) <= SAME_PRICE * weight);
    }

    boolean isProven(Entry entry, double gap) {
        return new Answer(entry.dispatch, entry.value, boundAt(entry.emission)).provenWithin(gap);
    }

    double boundAt(double emission) {
        return best(emission, proof -> proof.at(emission));
    }

    private double best(double emission, ToDoubleFunction<Proof> boundOf) {
        return proofs.stream()
                .filter(proof -> emission <= proof.cap)
                .mapToDouble(boundOf)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    Front toFront() {
        List<FrontPoint> points = entries.stream()
                .map(entry -> new FrontPoint(
                        entry.dispatch, entry.value, entry.emission, best(entry.emission, proof -> proof.on(entry))))
                .toList();
        return new Front(points, false, this::boundAt);
    }
}
