package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.Window;
import dev.windlass.testing.Examples;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BudgetsTest {
    private static final double VALVE_40_OPTIMUM = 121412.5355;

    @Test
    void oneNodeGivesADispatchAndATrueBound() {
        Problem problem = Examples.problem("valve-40");
        Window window = Window.first(problem);

        Answer answer = new PeriodSolver(problem, Goal.COST)
                .solve(0, window.lowMw(), window.highMw(), null, 0.01, 1, Control.NONE);

        assertThat(answer.bound()).isBetween(0.999 * VALVE_40_OPTIMUM, VALVE_40_OPTIMUM);
        assertThat(answer.value()).isBetween(VALVE_40_OPTIMUM, 1.01 * VALVE_40_OPTIMUM);
    }

    @Test
    void aStartIsKeptEvenWhenStoppedAtOnce() {
        Problem problem = Examples.problem("valve-40");
        Window window = Window.first(problem);
        Answer best = PeriodSolver.solve(problem, Goal.COST, EFFORT, Control.NONE);

        Answer answer = new PeriodSolver(problem, Goal.COST)
                .solve(0, window.lowMw(), window.highMw(), best.dispatch(), 0.01, 100, () -> true);

        assertThat(answer.value()).isCloseTo(best.value(), within(1e-6));
        assertThat(answer.bound()).isLessThan(VALVE_40_OPTIMUM);
    }

    @Test
    void solvesAnyPeriodWithinTheGivenWindowsUnderItsHourlyCapAlone() {
        Problem problem = problem("""
                {'demandMw': [50, 80], 'periodMinutes': 30, 'emissionCapPerHour': [10, 60], 'emissionCapTotal': 1, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 1}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}""");
        PeriodSolver solver = new PeriodSolver(problem, Goal.COST);
        double[] lowMw = {0, 0};

        assertThat(solver.solve(1, lowMw, new double[] {100, 100}, null, 1e-6, 10, Control.NONE)
                        .value())
                .isCloseTo(800, within(1e-9));
        assertThat(solver.solve(1, lowMw, new double[] {30, 100}, null, 1e-6, 10, Control.NONE)
                        .value())
                .isCloseTo(1400, within(1e-9));
        assertThat(solver.solve(0, lowMw, new double[] {100, 30}, null, 1e-6, 10, Control.NONE))
                .isEqualTo(Answer.INFEASIBLE);
    }

    @Test
    void theSameCallsDoTheSameWork() {
        Problem problem = Examples.problem("valve-13");
        Window window = Window.first(problem);
        List<PeriodSolver> solvers =
                List.of(new PeriodSolver(problem, Goal.COST), new PeriodSolver(problem, Goal.COST));

        solvers.forEach(solver -> solver.solve(0, window.lowMw(), window.highMw(), null, 0.01, 50, Control.NONE));

        assertThat(solvers.get(0).work()).isPositive().isEqualTo(solvers.get(1).work());
    }

    @Test
    void stoppingAtAnyMomentLeavesATrueBoundAndNoFalseProof() {
        Problem problem = Examples.problem("valve-40");
        for (int asks = 0; asks < 8; asks++) {
            AtomicInteger left = new AtomicInteger(asks);

            Answer answer = PeriodSolver.solve(problem, Goal.COST, EFFORT, () -> left.getAndDecrement() <= 0);

            assertThat(answer.bound()).isLessThanOrEqualTo(VALVE_40_OPTIMUM + 1e-4);
            assertThat(answer.dispatch() != null).isEqualTo(asks > 0);
        }
    }

    @Test
    void reportsTotalsOnEitherSideOfTheOptimum() {
        List<double[]> reports = new ArrayList<>();
        Control listener = new Control() {
            @Override
            public boolean stopped() {
                return false;
            }

            @Override
            public void report(double done, double value, double bound) {
                reports.add(new double[] {done, value, bound});
            }
        };

        PeriodSolver.solve(Examples.problem("valve-40"), Goal.COST, EFFORT, listener);

        assertThat(reports).isNotEmpty().allSatisfy(report -> {
            assertThat(report[0]).isBetween(0.0, 1.0);
            assertThat(VALVE_40_OPTIMUM).isBetween(report[2] - 1e-4, report[1] + 1e-4);
        });
    }
}
