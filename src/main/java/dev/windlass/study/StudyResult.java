package dev.windlass.study;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a request.
 *
 * @param solutions one, or a front in order of rising cost (falling profit); empty when infeasible or unsolved
 * @param compromiseIndex on a front
 * @param reasons empty unless infeasible
 * @param convergence how the best value and the bound moved, in at most a few hundred steps
 */
public record StudyResult(
        Outcome outcome,
        Objective objective,
        List<Solution> solutions,
        @Nullable Integer compromiseIndex,
        List<Reason> reasons,
        List<String> warnings,
        Algorithm algorithm,
        long seed,
        String version,
        StopReason stopReason,
        double solveSeconds,
        List<Progress> convergence) {}
