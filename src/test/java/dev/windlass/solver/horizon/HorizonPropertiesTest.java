package dev.windlass.solver.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Schedule;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.horizon.internal.bound.DualBound;
import dev.windlass.solver.horizon.internal.bound.GridBound;
import dev.windlass.solver.horizon.internal.bound.Relaxation;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.testing.RandomHorizon;
import dev.windlass.testing.RandomHorizon.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class HorizonPropertiesTest {
    private static final List<Goal> GOALS = List.of(Goal.COST, Goal.COST, Goal.EMISSION, Goal.LOST_PROFIT);
    static final Effort QUICK = new Effort(1e-6, 0.01, 1);

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void exhaustiveSearchNeverBeatsTheBound(@ForAll long seed, @ForAll boolean strained) {
        RandomHorizon system = RandomHorizon.of(seed, 2, 3, strained ? Kind.STRAINED : Kind.ANY);
        Goal goal = goal(seed);

        Answer answer = solveAndCheck(system, goal, QUICK);

        for (Schedule known : Exhaustive.schedules(system, goal)) {
            assertNotAbove(answer.bound(), system.value(goal, known));
        }
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void aFeasibleCaseIsSolvedAndNeverCalledInfeasible(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.of(seed, 4, 8, Kind.ANY);

        Answer answer = solveAndCheck(system, goal(seed), QUICK);

        assertThat(answer.dispatch()).isNotNull();
        assertNotAbove(answer.bound(), system.value(goal(seed), system.witness()));
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void convexCasesAreProven(@ForAll long seed, @ForAll boolean longHorizon) {
        RandomHorizon system = RandomHorizon.of(seed, 5, longHorizon ? 100 : 12, Kind.CONVEX);

        Answer answer = solveAndCheck(system, goal(seed), QUICK);

        assertThat(answer.provenWithin(1e-6)).isTrue();
        assertNotAbove(answer.bound(), system.value(goal(seed), system.witness()));
    }

    /** The grid bound alone, at prices that have hardly climbed, since the tree would otherwise hide a false one. */
    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void theGridBoundHoldsByItself(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.of(seed, 2, 4, Kind.ANY);
        Goal goal = goal(seed);
        Horizon horizon = Horizon.of(system.problem(), goal, Control.NONE);
        Incumbent incumbent = new Incumbent(0, system.dispatchCase().periodHours(), Control.NONE);

        ModelPoint point = Relaxation.of(horizon, Control.NONE).point();
        GridBound.raise(horizon, point.multipliers(), point.outputs(), 40, 96, incumbent);

        assertThat(incumbent.bound()).isFinite();
        assertNotAbove(Conclusion.of(horizon, incumbent).bound(), system.value(goal, system.witness()));
        Exhaustive.schedules(system, goal)
                .forEach(known ->
                        assertNotAbove(Conclusion.of(horizon, incumbent).bound(), system.value(goal, known)));
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void theDualBoundHoldsForAnyMultipliers(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.of(seed, 3, 4, Kind.ANY);
        Horizon horizon = Horizon.of(system.problem(), Goal.COST, Control.NONE);
        ModelPoint point = Relaxation.of(horizon, Control.NONE).point();
        Random random = new Random(seed);
        Arrays.setAll(point.multipliers().balance, t -> point.multipliers().balance[t] + 30 * random.nextGaussian());
        Arrays.setAll(point.multipliers().ramp, c -> point.multipliers().ramp[c] + 10 * random.nextGaussian());

        double bound = DualBound.of(horizon, point.multipliers(), point.outputs(), Control.NONE).value;

        assertNotAbove(bound * system.dispatchCase().periodHours(), system.value(Goal.COST, system.witness()));
    }

    static Goal goal(long seed) {
        return GOALS.get(Math.floorMod(seed, GOALS.size()));
    }

    static Answer solveAndCheck(RandomHorizon system, Goal goal, Effort effort) {
        return check(system, goal, HorizonSolver.solve(system.problem(), goal, effort, Control.NONE));
    }

    static Answer check(RandomHorizon system, Goal goal, Answer answer) {
        if (answer.dispatch() != null) {
            Schedule schedule = answer.dispatch().toSchedule();
            assertThat(system.violations(schedule)).isEmpty();
            assertThat(answer.value()).isCloseTo(system.value(goal, schedule), within(1e-4));
        }
        return answer;
    }

    static void assertNotAbove(double bound, double feasibleValue) {
        assertThat(bound).isLessThanOrEqualTo(feasibleValue + 1e-8 * Math.abs(feasibleValue) + 1e-6);
    }
}
