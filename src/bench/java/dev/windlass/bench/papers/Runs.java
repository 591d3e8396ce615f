package dev.windlass.bench.papers;

import dev.windlass.study.Solution;
import dev.windlass.study.StopReason;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Variant;
import java.util.Locale;

/** Studies that a table is made from. A run that the clock cut short would not repeat, so it is an error. */
final class Runs {
    private Runs() {}

    static StudyResult of(Variant variant, String algorithm) {
        StudyResult result = variant.with("solver.algorithm", algorithm)
                .with("solver.timeLimitSeconds", 3600)
                .run();
        if (result.solutions().isEmpty() || result.stopReason() == StopReason.TIME_LIMIT) {
            throw new IllegalStateException(
                    algorithm + " ended as " + result.outcome() + " by " + result.stopReason() + ".");
        }
        return result;
    }

    /** With points enough to read a cost off it at a printed emission. */
    static StudyResult denseFront(Variant variant, String algorithm) {
        return of(variant.with("study.frontPoints", 200), algorithm);
    }

    static Solution auto(Variant variant, String objective) {
        return cheapest(of(variant.with("study.objective", objective), "auto"));
    }

    /** The least cost at which the emission is at most the given one. */
    static Solution autoAt(Variant variant, double emission) {
        return auto(variant.with("case.emissionCapTotal", emission), "cost");
    }

    static Solution cheapest(StudyResult result) {
        return result.solutions().get(0);
    }

    static Solution cleanest(StudyResult result) {
        return result.solutions().get(result.solutions().size() - 1);
    }

    static Solution compromise(StudyResult result) {
        return result.solutions().get(result.compromiseIndex());
    }

    /** The front's least cost among the points that emit at most {@code emission}. */
    static double costAt(StudyResult front, double emission) {
        return front.solutions().stream()
                .filter(point -> point.emission() <= emission)
                .findFirst()
                .orElseThrow()
                .cost();
    }

    static String gap(Solution solution) {
        return solution.gap() <= 1e-6 ? "≤ 1e-6" : String.format(Locale.ROOT, "%.2g %%", 100 * solution.gap());
    }
}
