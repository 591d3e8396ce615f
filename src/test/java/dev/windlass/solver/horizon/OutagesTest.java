package dev.windlass.solver.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Algorithm;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.SolverSettings;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.PaperAlgorithms;
import dev.windlass.solver.period.PeriodFront;
import dev.windlass.solver.period.PeriodSolver;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Outages, floors and ceilings in cases small enough to work out by hand. */
class OutagesTest {
    private static final Effort EFFORT = new Effort(1e-9, 0.01, 1);

    @Test
    void aUnitTripsFromAnyOutputAndReturnsOneRampAboveItsMinimum() {
        Problem problem = problem("[100, 100, 100, 100]", "'initialMw': 100, 'availableMw': [100, 0, 100, 100]");

        Answer answer = HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE);

        assertThat(cheapUnit(answer)).containsExactly(new double[] {100, 0, 35, 50}, within(1e-6));
        assertThat(answer.value()).isCloseTo(3 * 700 + 10 * 185 + 50 * 215, within(1e-4));
        assertThat(answer.provenWithin(1e-8)).isTrue();
    }

    @Test
    void anOutageInTheFirstPeriodIsFreeOfTheInitialOutput() {
        Problem problem = problem("60", "'initialMw': 100, 'availableMw': 0");

        assertThat(PeriodSolver.solve(problem, Goal.COST, EFFORT, Control.NONE).value())
                .isCloseTo(3000, within(1e-6));
        assertThat(HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE).value())
                .isCloseTo(3000, within(1e-6));
        assertThat(HorizonSolver.floor(problem, Goal.COST)).isZero();
    }

    @Test
    void aCeilingIsNoOutageSoTheUnitRampsDownToIt() {
        Problem problem = problem("[100, 100]", "'availableMw': [100, 20]");

        assertThat(cheapUnit(HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE)))
                .containsExactly(new double[] {35, 20}, within(1e-6));
    }

    @Test
    void aCeilingInAZoneHoldsTheUnitAtItsLowerEdge() {
        Problem problem = problem("100", "'availableMw': 55, 'prohibitedZones': [{'fromMw': 40, 'toMw': 60}]");

        assertThat(cheapUnit(PeriodSolver.solve(problem, Goal.COST, EFFORT, Control.NONE)))
                .containsExactly(40);
        assertThat(cheapUnit(HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE)))
                .containsExactly(40);
    }

    @Test
    void aFloorBeyondTheRampOfAReturnIsProvenInfeasible() {
        Problem problem = problem("[50, 50]", "'availableMw': [0, 100], 'requiredMw': [0, 36]");

        assertThat(HorizonSolver.findAny(problem, EFFORT, Control.NONE).provenInfeasible())
                .isTrue();
    }

    @Test
    void aFrontOfOnePeriodIsProvenInfeasibleWhenTheRestFallShort() {
        assertThat(PeriodFront.front(problem("101", "'availableMw': 0"), Goal.COST, 5, EFFORT, Control.NONE)
                        .infeasible())
                .isTrue();
    }

    @Test
    void aUnitThatIsOutEmitsNothing() {
        Problem problem = problem("[50, 50]", "'availableMw': [100, 0], 'emission': {'constant': 9}");

        Answer answer = HorizonSolver.leastLastEmission(problem, EFFORT, Control.NONE);

        assertThat(answer.value()).isZero();
    }

    @Test
    void theNextMegawattComesFromAUnitThatIsOn() {
        Problem problem = problem("[80, 80, 30]", "'availableMw': [100, 0, 100]");
        Dispatch dispatch =
                HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE).dispatch();

        ShadowPrices prices = ShadowPrices.of(problem, Goal.COST, dispatch, 1e-6, Control.NONE);

        assertThat(IntStream.range(0, 3).mapToDouble(prices::energy)).containsExactly(10., 50., 10.);
    }

    @Test
    void aStartThatIsOffBalanceIsMendedAndKeepsItsValveSegments() {
        Problem problem = Problem.of(
                Examples.request("dynamic-5x24").dispatchCase(),
                new OperatingRules(Series.of(new double[24]), true, true));
        Effort least = EFFORT.times(1e-6);
        Answer good = HorizonSolver.solve(problem, Goal.COST, EFFORT.times(3), Control.NONE);
        Dispatch start = good.dispatch().copy();
        start.unitsMw(7)[2] += 0.5;

        Answer cold = HorizonSolver.solve(problem, Goal.COST, least, Control.NONE);
        Answer warm = HorizonSolver.solve(problem, Goal.COST, least, List.of(start), Control.NONE);

        assertThat(warm.value()).isLessThan(good.value() + 0.01).isLessThan(cold.value() - 10);
    }

    @Test
    void everyThermalSolverRefusesReserveRatherThanIgnoreIt() {
        Problem problem = problem("50, 'reserveMw': 10", "'initialMw': 50");

        assertRefused(() -> HorizonSolver.solve(problem, Goal.COST, EFFORT, Control.NONE));
        assertRefused(() -> HorizonSolver.floor(problem, Goal.COST));
        assertRefused(() -> HorizonFront.trace(problem, Goal.COST, 5, EFFORT, Control.NONE));
        assertRefused(() -> ShadowPrices.of(problem, Goal.COST, new Dispatch(1, 2), 1e-6, Control.NONE));
        assertRefused(() -> PeriodSolver.solve(problem, Goal.COST, EFFORT, Control.NONE));
        assertRefused(() -> new PeriodSolver(problem, Goal.COST));
        assertRefused(() -> PeriodFront.trace(problem, Goal.COST, 5, EFFORT, Control.NONE));
    }

    @Test
    void thePapersAlgorithmsRefuseOutagesToo() {
        Request request = request("[50, 50]", "'initialMw': 50");
        SolverSettings ga = new SolverSettings(Algorithm.GA, 1e-6, 1, 60, 1);

        assertRefused(() -> PaperAlgorithms.solve(
                problem("[50, 50]", "'availableMw': [100, 0]"), request.study(), ga, Control.NONE));
        assertRefused(() -> PaperAlgorithms.solve(
                problem("[50, 50], 'reserveMw': 10", "'initialMw': 50"), request.study(), ga, Control.NONE));
    }

    private static void assertRefused(ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining("Use AutoSolver");
    }

    private static double[] cheapUnit(Answer answer) {
        Dispatch dispatch = answer.dispatch();
        return IntStream.range(0, dispatch.periods())
                .mapToDouble(t -> dispatch.unitsMw(t)[0])
                .toArray();
    }

    private static Problem problem(String demand, String cheapUnit) {
        DispatchCase dispatchCase = request(demand, cheapUnit).dispatchCase();
        return Problem.of(dispatchCase, new OperatingRules(Series.of(new double[dispatchCase.periods()]), true, true));
    }

    /** A cheap, slow unit with the given fields, and a dear one that is free to follow. */
    private static Request request(String demand, String cheapUnit) {
        return Studies.request("""
                {'case': {'demandMw': %s, 'units': [
                  {'id': 'A', 'minMw': 20, 'maxMw': 100, 'rampUpMwPerHour': 15, 'rampDownMwPerHour': 15,
                   'cost': {'constant': 700, 'linear': 10}, %s},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}}""".formatted(demand, cheapUnit));
    }
}
