package dev.windlass.solver.internal.commitment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.Checker;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.RandomCommitment.Feature;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.solver.internal.system.Schedules;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecompositionTest {
    private static final int FROM = 0;
    private static final int SEEDS = 8;
    private static final Effort EXACT = new Effort(1e-6, 1, 1);

    static Stream<Set<Feature>> features() {
        return Stream.of(
                EnumSet.noneOf(Feature.class),
                EnumSet.of(Feature.CURVED, Feature.WIND, Feature.RISK, Feature.PENALTIES),
                EnumSet.of(Feature.STORAGE, Feature.WIND),
                EnumSet.of(Feature.STORAGE, Feature.WIND, Feature.PROFIT),
                EnumSet.of(Feature.CAPS),
                EnumSet.of(Feature.CAPS, Feature.CURVED, Feature.PENALTIES),
                EnumSet.of(Feature.LINES, Feature.WIND, Feature.RISK),
                EnumSet.of(Feature.LINES, Feature.STORAGE, Feature.CAPS, Feature.PENALTIES),
                EnumSet.of(Feature.VALVES_AND_ZONES, Feature.PENALTIES));
    }

    @ParameterizedTest
    @MethodSource("features")
    void theBoundAndTheScheduleEncloseTheOptimumOfTheMilp(Set<Feature> features) {
        int feasible = 0;
        for (int seed = FROM; seed < FROM + SEEDS; seed++) {
            RandomCommitment random = new RandomCommitment(seed, 4 + seed % 3, 3 + seed % 4, features);
            Problem problem = Problem.of(random.request.dispatchCase(), random.rules);
            Goal goal = Goal.of(random.request.study().objective());
            goal = seed % 3 == 0 && !features.contains(Feature.PENALTIES) ? goal.plusEmission(20) : goal;
            Answer answer = Decomposition.solve(problem, goal, EXACT.times(0.1), Control.NONE);
            Answer milp = GeneralSolver.solve(problem, goal, EXACT, Answer.UNKNOWN, Control.NONE);
            String name = "%s, seed %d: %s to %s, the MILP %s"
                    .formatted(features, seed, answer.bound(), answer.value(), milp.value());
            double rounding = 1e-8 * Math.abs(milp.value());
            Dispatch dispatch = answer.dispatch();
            assertThat(answer.bound()).as(name).isLessThanOrEqualTo(milp.value() + rounding);
            if (dispatch != null) {
                feasible++;
                assertThat(Checker.violations(
                                random.request.dispatchCase(), random.rules, Schedules.of(problem, dispatch)))
                        .as(name)
                        .isEmpty();
                assertThat(answer.value()).as(name).isEqualTo(problem.value(goal, dispatch));
                assertThat(answer.value()).as(name).isGreaterThanOrEqualTo(milp.bound() - rounding);
            }
            if (!features.contains(Feature.VALVES_AND_ZONES)) {
                // A cap on curved emission is kept with a margin, which the bound pays for.
                double gap = features.containsAll(Set.of(Feature.CAPS, Feature.CURVED)) ? 1e-4 : 1e-5;
                assertThat(milp.provenInfeasible() ? answer.provenInfeasible() : answer.provenWithin(gap))
                        .as(name)
                        .isTrue();
            }
        }
        assertThat(feasible).isGreaterThanOrEqualTo(SEEDS / 4);
    }
}
