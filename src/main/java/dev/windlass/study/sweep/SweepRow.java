package dev.windlass.study.sweep;

import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.study.Outcome;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.uncertainty.Allowances;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep's table shows of one row's result. A front gives both its ends and its compromise; a single objective
 * gives its own column alone.
 *
 * @param allowanceMw the mean over the periods; null if the row ended with neither a schedule nor a proof
 */
public record SweepRow(
        double shortfallProbability,
        Outcome outcome,
        @Nullable Double allowanceMw,
        @Nullable Point bestCost,
        @Nullable Point bestProfit,
        @Nullable Point bestEmission,
        @Nullable Point compromise,
        List<String> warnings) {

    /** @param solutionIndex among the solutions of the row's job */
    public record Point(
            int solutionIndex,
            double cost,
            double emission,
            @Nullable Double profit,
            double gap) {}

    /** For an infeasible row, whose result holds no allowances, this computes them again. */
    public static SweepRow of(Request rowRequest, StudyResult result) {
        Objective objective = result.objective();
        OptionalDouble allowance =
                Arrays.stream(allowancesMw(rowRequest, result)).average();
        return new SweepRow(
                Objects.requireNonNull(rowRequest.study().shortfallProbability()),
                result.outcome(),
                allowance.isPresent() ? allowance.getAsDouble() : null,
                objective == Objective.COST || objective == Objective.COST_EMISSION ? point(result, 0) : null,
                objective.seeksProfit() ? point(result, 0) : null,
                objective.needsEmissionCurves()
                        ? point(result, result.solutions().size() - 1)
                        : null,
                point(result, result.compromiseIndex()),
                result.warnings());
    }

    private static double[] allowancesMw(Request request, StudyResult result) {
        if (result.outcome() == Outcome.INFEASIBLE) {
            return Allowances.of(request.dispatchCase(), request.study(), () -> false)
                    .allowanceMw()
                    .toArray();
        }
        return result.solutions().stream()
                .limit(1)
                .flatMap(solution -> solution.periods().stream())
                .mapToDouble(PeriodResult::allowanceMw)
                .toArray();
    }

    private static @Nullable Point point(StudyResult result, @Nullable Integer index) {
        if (index == null || result.solutions().isEmpty()) {
            return null;
        }
        Solution solution = result.solutions().get(index);
        return new Point(index, solution.cost(), solution.emission(), solution.profit(), solution.gap());
    }
}
