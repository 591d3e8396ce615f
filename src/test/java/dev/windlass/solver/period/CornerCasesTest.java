package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Goal;
import dev.windlass.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each optimum here is worked out by hand. */
class CornerCasesTest {

    @ParameterizedTest
    @CsvSource({"60, 0, 3000", "90, 90, 3160"})
    void takesAConcaveCostOnlyPastItsKnee(double demandMw, double firstMw, double cost) {
        Answer answer = solve(Goal.COST, """
                {'demandMw': %s, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100,
                   'cost': {'points': [{'mw': 0, 'cost': 0}, {'mw': 50, 'cost': 3000}, {'mw': 100, 'cost': 3200}]}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}""".formatted(demandMw));

        assertOptimum(answer, cost, firstMw, demandMw - firstMw);
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0.1, 0.7", "0.3, 0.1, 0.2"})
    void meetsADemandThatTheLimitsReachOnlyInDecimal(double demandMw, double firstMw, double secondMw) {
        Answer answer = solve(Goal.COST, """
                {'demandMw': %s, 'units': [
                  {'id': 'A', 'minMw': %2$s, 'maxMw': %2$s, 'cost': {'linear': 10}},
                  {'id': 'B', 'minMw': %3$s, 'maxMw': %3$s, 'cost': {'linear': 10}}]}""".formatted(demandMw, firstMw, secondMw));

        assertOptimum(answer, 10 * demandMw, firstMw, secondMw);
    }

    @Test
    void reachesAMinimumThatTheRampReachesOnlyInDecimal() {
        Answer answer = solve(Goal.COST, """
                {'demandMw': 0.8, 'units': [
                  {'id': 'A', 'minMw': 0.8, 'maxMw': 5, 'initialMw': 0.1, 'rampUpMwPerHour': 0.7, 'cost': {'linear': 10}}]}""");

        assertOptimum(answer, 8, 0.8);
    }

    @Test
    void usesTheOneOutputBetweenZonesThatTouch() {
        Answer answer = solve(Goal.COST, """
                {'demandMw': 60, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10},
                   'prohibitedZones': [{'fromMw': 10, 'toMw': 50}, {'fromMw': 50, 'toMw': 90}]},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}""");

        assertOptimum(answer, 1000, 50, 10);
    }

    @Test
    void keepsTheBalanceWhereMoreOutputWouldEmitLess() {
        // P − 0.001·P² = 47.5 at P = 50, where the emission curve still falls.
        Answer answer = solve(Goal.EMISSION, """
                {'demandMw': 47.5, 'losses': {'b': [[0.001]]}, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 200, 'cost': {}, 'emission': {'constant': 200, 'linear': -2, 'quadratic': 0.01}}]}""");

        assertThat(answer.value()).isCloseTo(125, within(1e-8));
        assertThat(answer.provenWithin(1e-6)).isTrue();
    }

    @Test
    void sharesLinearCostsByTheirLosses() {
        // Equal prices need equal incremental losses, so A runs at twice B: 150 − 1 − 0.5 = 148.5.
        Answer answer = solve(Goal.COST, """
                {'demandMw': 148.5, 'losses': {'b': [[0.0001, 0], [0, 0.0002]]}, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 10}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 10}}]}""");

        assertThat(answer.dispatch().unitsMw(0)).containsExactly(new double[] {100, 50}, within(1e-5));
        assertThat(answer.provenWithin(1e-6)).isTrue();
    }

    @Test
    void provesAProfitOfExactlyZero() {
        Answer answer = solve(Goal.LOST_PROFIT, """
                {'demandMw': 70, 'pricePerMwh': 30, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 30}}]}""");

        assertOptimum(answer, 0, 70);
    }

    @Test
    void keepsACapOfZeroAndTheStricterOfTwoCaps() {
        Answer answer = solve(Goal.COST, """
                {'demandMw': 70, 'periodMinutes': 30, 'emissionCapPerHour': 20, 'emissionCapTotal': 0, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 1}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}""");

        assertOptimum(answer, 1750, 0, 70);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'maxMw': 49.99999",
                "'maxMw': 100, 'prohibitedZones': [{'fromMw': 40, 'toMw': 60}]",
                "'maxMw': 100, 'initialMw': 150, 'rampDownMwPerHour': 10",
                "'maxMw': 100, 'emission': {'constant': 11}"
            })
    void provesThatNoDispatchExists(String unit) {
        Answer answer = solve(
                Goal.COST,
                "{'demandMw': 50, 'emissionCapTotal': 10, 'units': [{'id': 'A', 'minMw': 0, 'cost': {'linear': 1}, "
                        + unit + "}]}");

        assertThat(answer).isEqualTo(Answer.INFEASIBLE);
    }

    @Test
    void refusesMoreThanOnePeriod() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PeriodSolver.solve(Examples.problem("dynamic-5x24"), Goal.COST, EFFORT, Control.NONE))
                .withMessageContaining("not 24");
    }

    private static Answer solve(Goal goal, String json) {
        return PeriodSolver.solve(problem(json), goal, EFFORT, Control.NONE);
    }

    private static void assertOptimum(Answer answer, double value, double... unitsMw) {
        assertThat(answer.dispatch().unitsMw(0)).containsExactly(unitsMw, within(1e-11));
        assertThat(answer.value()).isCloseTo(value, within(1e-9));
        assertThat(answer.provenWithin(1e-6)).isTrue();
    }
}
