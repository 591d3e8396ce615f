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

/** The schedules found for a front so far, and everything that their solves have proven. */
final class FrontLedger {
    /** The slopes of two parts of one straight stretch differ by rounding, which is less than this share. */
    private static final double SAME_PRICE = 1e-7;

    private final Problem problem;
    private final Goal goal;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Proof> proofs = new ArrayList<>();

    record Entry(Dispatch dispatch, double value, double emission) {}

    /** Every schedule that emits at most {@code cap} has {@code value + weight·emission ≥ bound}. */
    private record Proof(double weight, double cap, double bound) {}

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
        return one.value <= other.value + 1e-11 * Math.abs(other.value)
                && one.emission <= other.emission + 1e-11 * Math.abs(other.emission);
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
        return proofs.stream()
                .filter(proof -> emission <= proof.cap)
                .mapToDouble(proof -> proof.bound - proof.weight * (emission + 1e-15 * Math.abs(emission)))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    Front toFront() {
        List<FrontPoint> points = entries.stream()
                .map(entry -> new FrontPoint(
                        entry.dispatch, entry.value, entry.emission, Math.min(entry.value, boundAt(entry.emission))))
                .toList();
        return new Front(points, false, this::boundAt);
    }
}
