package dev.windlass.model.json;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolverSettings;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The one default that depends on another part of the document: where a unit has {@code commitment}, an absent {@code
 * solver.gap} is wider, since the last digits of that proof take far longer than the schedule.
 */
final class GapDefault {
    private static final double WITH_COMMITMENT = 1e-4;

    private boolean gapIsGiven;

    /** Sees the fields of each object before it is built, the innermost first, and settles those of a request. */
    void settle(RecordShape shape, @Nullable Object[] values, BitSet given) {
        if (shape == RecordShape.of(SolverSettings.class)) {
            gapIsGiven = given.get(shape.indexOf("gap"));
            return;
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof SolverSettings solver) {
                if (!gapIsGiven && Arrays.stream(values).anyMatch(GapDefault::hasCommitment)) {
                    values[i] = widened(solver);
                }
                gapIsGiven = false;
            }
        }
    }

    private static SolverSettings widened(SolverSettings solver) {
        return new SolverSettings(
                solver.algorithm(),
                WITH_COMMITMENT,
                solver.effort(),
                solver.timeLimitSeconds(),
                solver.seed(),
                solver.populationSize(),
                solver.iterations(),
                solver.crossoverProbability(),
                solver.mutationProbability(),
                solver.paretoFraction(),
                solver.inertiaStart(),
                solver.inertiaEnd(),
                solver.cognitiveWeight(),
                solver.socialWeight(),
                solver.localSearchSteps());
    }

    private static boolean hasCommitment(@Nullable Object value) {
        return value instanceof DispatchCase dispatchCase && dispatchCase.hasCommitment();
    }
}
