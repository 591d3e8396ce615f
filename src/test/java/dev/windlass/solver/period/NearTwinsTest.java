package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Valve-point units that differ in the fourth digit, so that splitting one only hands its role to the next. */
class NearTwinsTest {
    /** Valve points lie 18 MW apart, and these are they and the limits. */
    private static final int[] CORNERS_MW = {8, 26, 44, 47};

    @ParameterizedTest
    @CsvSource({"14, 318", "14, 312.5", "20, 501", "30, 777.7", "60, 1500.3"})
    void areProvenAtTheOptimumThatEnumerationFinds(int count, double demandMw) {
        Random random = new Random(count);
        String units = IntStream.range(0, count)
                .mapToObj(i -> """
                        {'id': 'G%s', 'minMw': 8, 'maxMw': 47, 'cost': {'linear': %s, 'valveAmplitude': %s, 'valveFrequency': %s}}""".formatted(
                                i, random.nextDouble(19.334, 19.339), random.nextDouble(177.4, 177.44), Math.PI / 18))
                .collect(Collectors.joining(", "));
        Problem problem = Systems.problem("{'demandMw': %s, 'units': [%s]}".formatted(demandMw, units));

        Answer answer = PeriodSolver.solve(problem, Goal.COST, EFFORT.times(0.1), Control.NONE);

        double least = IntStream.range(0, count)
                .mapToDouble(marginal -> leastWithMarginal(problem, marginal, demandMw))
                .min()
                .orElseThrow();
        assertThat(answer.bound()).isLessThanOrEqualTo(least + 1e-8);
        assertThat(answer.value()).isCloseTo(least, within(1e-6 * least));
        assertThat(answer.provenWithin(EFFORT.gap())).isTrue();
    }

    /** Costs are concave between corners, so all units but one are on a corner. */
    private static double leastWithMarginal(Problem problem, int marginal, double demandMw) {
        Map<Integer, Double> costByTotal = Map.of(0, 0.0);
        for (int i = 0; i < problem.unitCount(); i++) {
            if (i != marginal) {
                Generator unit = problem.unit(i);
                Map<Integer, Double> next = new HashMap<>();
                for (int mw : CORNERS_MW) {
                    double own = unit.cost().value(mw);
                    costByTotal.forEach((total, cost) -> next.merge(total + mw, cost + own, Math::min));
                }
                costByTotal = next;
            }
        }
        return costByTotal.entrySet().stream()
                .filter(rest -> demandMw - rest.getKey() >= 8 && demandMw - rest.getKey() <= 47)
                .mapToDouble(
                        rest -> rest.getValue() + problem.unit(marginal).cost().value(demandMw - rest.getKey()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
