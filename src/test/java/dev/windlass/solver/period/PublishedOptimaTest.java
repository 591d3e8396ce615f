package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.NO_RENEWABLES;
import static dev.windlass.solver.period.Systems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Copies;
import dev.windlass.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedOptimaTest {

    @ParameterizedTest
    @CsvSource({
        "valve-13,             0,       cost,     17963.8292",
        "valve-40,             0,       cost,     121412.5355",
        "zones-15,             0,       cost,     32704.45005",
        "two-farms-1800,       152.028, cost,     94266.31015",
        "two-farms-1800,       152.028, emission, 10197.90984",
        "two-farms-as-printed, 0,       cost,     90084.60281",
        "two-farms-as-printed, 0,       emission, 9137.496165",
        "ten-unit-2000,        0,       cost,     111497.6308",
        "ten-unit-2000,        0,       emission, 3932.243269",
        "ten-unit-2000-wind,   47.2447, cost,     108360.7309",
        "ieee30,               0,       cost,     600.1114082",
        "ieee30,               0,       emission, 0.1942029389"
    })
    void provesTheKnownOptimum(String name, double allowanceMw, String objective, double optimum) {
        Goal goal = objective.equals("cost") ? Goal.COST : Goal.EMISSION;
        Problem problem = Examples.problem(name, allowanceMw);

        Answer answer = PeriodSolver.solve(problem, goal, EFFORT, Control.NONE);

        assertThat(answer.value()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(answer.provenWithin(1e-6)).isTrue();
        assertThat(Stationarity.error(problem, goal, answer.dispatch())).isLessThan(1e-6);
        OperatingRules rules = new OperatingRules(Series.of(allowanceMw), true, true);
        assertThat(Checker.violations(
                        Examples.request(name).dispatchCase(),
                        rules,
                        answer.dispatch().toSchedule()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "two-farms-as-printed, 9419.2402, 95264.98355",
        "two-farms-as-printed, 9414.4405, 95289.19994",
        "two-farms-as-printed, 9328.696,  95725.33542",
        "two-farms-as-printed, 9282.2429, 95967.10157",
        "two-farms-as-printed, 9253.4931, 96124.45169",
        "ten-unit-2000,        4168.39,   112950.2527"
    })
    void provesTheLeastCostAtThePapersEmissions(String name, double cap, double optimum) {
        Problem problem = Examples.problem(name).withEmissionCapTotal(cap);

        Answer answer = PeriodSolver.solve(problem, Goal.COST, EFFORT, Control.NONE);

        assertThat(answer.value()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(answer.provenWithin(1e-6)).isTrue();
        assertThat(problem.value(Goal.EMISSION, answer.dispatch())).isLessThanOrEqualTo(cap * (1 + 1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ieee30", "ten-unit-2000", "two-farms-as-printed", "valve-40"})
    void aCapAtTheLeastEmissionIsMetAndOneJustBelowIsRefuted(String name) {
        Problem problem = Examples.problem(name);
        double least =
                PeriodSolver.solve(problem, Goal.EMISSION, EFFORT, Control.NONE).value();

        assertThat(underCap(problem, least).provenWithin(1e-6)).isTrue();
        assertThat(underCap(problem, least * (1 - 2e-11)).dispatch()).isNotNull();
        assertThat(underCap(problem, least * (1 - 1e-8)).provenInfeasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "10, 0.001", "10, 0.02", "25, 0.001", "25, 0.02"})
    void provesHundredsOfNearlyAlikeValvePointUnits(int copies, double spread) {
        DispatchCase large = Copies.of(Examples.request("valve-40").dispatchCase(), copies, spread, 1);

        Answer answer = PeriodSolver.solve(
                Problem.of(large, NO_RENEWABLES), Goal.COST, new Effort(1e-5, 0.02, 1), Control.NONE);

        assertThat(answer.provenWithin(1e-5)).isTrue();
        assertThat(Checker.violations(large, NO_RENEWABLES, answer.dispatch().toSchedule()))
                .isEmpty();
    }

    @Test
    void copiesOfAConvexSystemCostThatManyTimesAsMuch() {
        Problem large = Problem.of(Copies.of(Examples.request("ieee30").dispatchCase(), 333, 0, 1), NO_RENEWABLES);

        Answer answer = PeriodSolver.solve(large, Goal.COST, EFFORT.times(0.001), Control.NONE);

        assertThat(answer.value() / 333).isCloseTo(600.1114082, within(1e-6));
        assertThat(answer.provenWithin(1e-6)).isTrue();
    }

    private static Answer underCap(Problem problem, double cap) {
        return PeriodSolver.solve(problem.withEmissionCapTotal(cap), Goal.COST, EFFORT, Control.NONE);
    }
}
