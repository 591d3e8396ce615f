package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Schedule;
import dev.windlass.model.Tolerances;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.Fleet;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Window;
import dev.windlass.solver.period.internal.WorkMeter;
import dev.windlass.solver.period.internal.relaxation.Dual;
import dev.windlass.solver.period.internal.relaxation.Knapsack;
import dev.windlass.solver.period.internal.relaxation.Lagrangian;
import dev.windlass.solver.period.internal.relaxation.SeparableBalance;
import dev.windlass.solver.period.internal.relaxation.Trial;
import dev.windlass.testing.BruteForce;
import dev.windlass.testing.RandomSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class RandomSystemsTest {
    private static final List<Goal> GOALS = List.of(Goal.COST, Goal.EMISSION, Goal.LOST_PROFIT);

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void bruteForceNeverBeatsTheBoundNorTheAnswerByMoreThanTheGap(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int units) {
        RandomSystem system = RandomSystem.of(seed, units);
        checkAgainst(BruteForce.schedules(system, 10), system);
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void largerSystemsAreProvenAndStationary(@ForAll long seed, @ForAll @IntRange(min = 4, max = 20) int units) {
        checkAgainst(List.of(), RandomSystem.of(seed, units));
    }

    @Property(tries = 120, seed = "3", shrinking = ShrinkingMode.OFF)
    void bruteForceNeverBeatsAFrontsBounds(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int units,
            @ForAll @IntRange(min = 1, max = 8) int points) {
        RandomSystem system = RandomSystem.of(seed, units);
        Goal goal = seed % 2 == 0 ? Goal.COST : Goal.LOST_PROFIT;
        List<Schedule> known = BruteForce.schedules(system, 8);

        List<FrontPoint> front = PeriodFront.trace(system.problem(), goal, points, EFFORT.times(0.01), Control.NONE);

        assertThat(front).hasSizeBetween(known.isEmpty() ? 0 : 1, points);
        PeriodFrontTest.assertOrdered(front);
        for (FrontPoint point : front) {
            assertThat(system.violations(point.dispatch().toSchedule())).isEmpty();
            List<Schedule> asClean = known.stream()
                    .filter(each -> system.value(Goal.EMISSION, each) <= point.emission())
                    .toList();
            assertThat(least(asClean, system, goal)).isGreaterThanOrEqualTo(point.bound() - rounding(point.bound()));
        }
    }

    @Property(tries = 500, seed = "4", shrinking = ShrinkingMode.OFF)
    void theKnapsackBoundsAtAnyPriceAndCellWidth(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 8) int units,
            @ForAll @IntRange(min = 3, max = 5) int digitsOfWork) {
        Problem lossy = RandomSystem.of(seed, units).problem();
        Problem problem = new Problem(
                lossy.units(),
                List.of(lossy.period(0).withEmissionCap(Double.POSITIVE_INFINITY)),
                1,
                LossModel.of(null, units),
                Double.POSITIVE_INFINITY);
        Answer known = PeriodSolver.solve(problem, Goal.COST, new Effort(1e-9, 1e-4, 1), Control.NONE);
        if (known.dispatch() == null) {
            return;
        }
        Random random = new Random(seed);
        WorkMeter meter = new WorkMeter();
        Fleet fleet =
                new Fleet(problem, Goal.COST, Fleet.UNCAPPED, problem.losses().curvature(Control.NONE));
        Window window = Window.first(problem);
        PeriodModel model = new PeriodModel(
                fleet, window.period(), window.lowMw(), window.highMw(), Double.POSITIVE_INFINITY, meter);
        new Box(model).clipPieces();
        SeparableBalance balance = new SeparableBalance(model);
        Lagrangian lagrangian = new Lagrangian(model, balance);
        Trial trial = new Trial(model.size);
        lagrangian.minimise(
                new Dual(model, lagrangian).maximise(10, 0, 1e-3, model.ceiling()).lambda + random.nextGaussian(),
                0,
                trial);

        double bound = new Knapsack(model, balance, lagrangian, trial, known.value() + 100 * random.nextDouble(), 1e-3)
                .bound((long) Math.pow(10, digitsOfWork));

        assertThat(bound).isLessThanOrEqualTo(known.value() + rounding(known.value()));
    }

    private static void checkAgainst(List<Schedule> found, RandomSystem system) {
        List<Schedule> known = new ArrayList<>(found);
        if (system.violations(system.witness()).isEmpty()) {
            known.add(system.witness());
        }
        Problem problem = system.problem();
        for (Goal goal : GOALS) {
            Answer answer = PeriodSolver.solve(problem, goal, EFFORT.times(0.1), Control.NONE);
            if (answer.dispatch() == null) {
                assertThat(answer).isEqualTo(Answer.INFEASIBLE);
                assertThat(known).isEmpty();
                continue;
            }
            Schedule schedule = answer.dispatch().toSchedule();
            assertThat(system.violations(schedule)).isEmpty();
            assertThat(system.value(goal, schedule)).isCloseTo(answer.value(), within(rounding(answer.value())));
            assertThat(least(known, system, goal)).isGreaterThanOrEqualTo(answer.bound() - rounding(answer.bound()));
            assertThat(Tolerances.gap(answer.value(), answer.bound())).isLessThanOrEqualTo(1e-6);
            assertThat(Stationarity.error(problem, goal, answer.dispatch())).isLessThan(1e-4);
            Answer hurried = PeriodSolver.solve(problem, goal, EFFORT.times(0), Control.NONE);
            assertThat(hurried.bound()).isLessThanOrEqualTo(answer.value() + rounding(answer.value()));
        }
    }

    private static double least(List<Schedule> schedules, RandomSystem system, Goal goal) {
        return schedules.stream()
                .mapToDouble(each -> system.value(goal, each))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double rounding(double value) {
        return 1e-7 + 1e-10 * Math.abs(value);
    }
}
