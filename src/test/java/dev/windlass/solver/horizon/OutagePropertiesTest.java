package dev.windlass.solver.horizon;

import static dev.windlass.solver.horizon.HorizonPropertiesTest.QUICK;
import static dev.windlass.solver.horizon.HorizonPropertiesTest.assertNotAbove;
import static dev.windlass.solver.horizon.HorizonPropertiesTest.check;
import static dev.windlass.solver.horizon.HorizonPropertiesTest.goal;
import static dev.windlass.solver.horizon.HorizonPropertiesTest.solveAndCheck;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.Schedule;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.Goal;
import dev.windlass.solver.horizon.internal.bound.DualBound;
import dev.windlass.solver.horizon.internal.bound.GridBound;
import dev.windlass.solver.horizon.internal.bound.Relaxation;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.solver.horizon.internal.search.Annealing;
import dev.windlass.solver.horizon.internal.search.Resource;
import dev.windlass.solver.horizon.internal.search.SearchState;
import dev.windlass.solver.period.PeriodFront;
import dev.windlass.solver.period.PeriodSolver;
import dev.windlass.testing.RandomHorizon;
import dev.windlass.testing.RandomHorizon.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Outages, floors and ceilings, together with every feature of the papers' model. */
class OutagePropertiesTest {

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void exhaustiveSearchNeverBeatsTheBound(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int periods, @ForAll boolean strained) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 2, periods, strained ? Kind.STRAINED : Kind.ANY);

        Answer answer = solveAndCheck(system, goal(seed), QUICK);

        assertHolds(answer.bound(), system, goal(seed));
        assertHolds(HorizonSolver.floor(system.problem(), goal(seed)), system, goal(seed));
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void onePeriodIsProvenEitherWay(@ForAll long seed, @ForAll boolean strained) {
        RandomHorizon system = RandomHorizon.withLimits(seed, strained ? 2 : 5, 1, strained ? Kind.STRAINED : Kind.ANY);

        Answer answer =
                check(system, goal(seed), PeriodSolver.solve(system.problem(), goal(seed), QUICK, Control.NONE));

        assertThat(answer.provenWithin(1e-4) || answer.provenInfeasible()).isTrue();
        assertHolds(answer.bound(), system, goal(seed));
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void aFeasibleCaseIsSolvedAndNeverCalledInfeasible(@ForAll long seed, @ForAll boolean coupled) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 4, 8, coupled ? Kind.ANY : Kind.UNCOUPLED);

        Answer answer = solveAndCheck(system, goal(seed), QUICK);
        Answer any = check(system, new Goal(0, 0, 0), HorizonSolver.findAny(system.problem(), QUICK, Control.NONE));

        assertThat(answer.dispatch()).isNotNull();
        assertThat(any.dispatch()).isNotNull();
        assertHolds(answer.bound(), system, goal(seed));
    }

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void convexCasesAreProven(@ForAll long seed, @ForAll boolean longHorizon) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 5, longHorizon ? 100 : 12, Kind.CONVEX);

        Answer answer = solveAndCheck(system, goal(seed), QUICK);

        assertThat(answer.provenWithin(1e-6)).isTrue();
        assertHolds(answer.bound(), system, goal(seed));
    }

    /** The tree would otherwise hide a false bound of either kind. */
    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void theGridBoundAndTheDualBoundOfAnyMultipliersHoldByThemselves(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 2, 4, Kind.ANY);
        Horizon horizon = Horizon.of(system.problem(), goal(seed), Control.NONE);
        Incumbent incumbent = new Incumbent(0, system.dispatchCase().periodHours(), Control.NONE);
        ModelPoint point = Relaxation.of(horizon, Control.NONE).point();
        Multipliers prices = point.multipliers();
        Random random = new Random(seed);

        GridBound.raise(horizon, prices, point.outputs(), 40, 96, incumbent);
        assertThat(incumbent.bound()).isFinite();
        Arrays.setAll(prices.balance, t -> prices.balance[t] + 30 * random.nextGaussian());
        Arrays.setAll(prices.ramp, c -> prices.ramp[c] + 10 * random.nextGaussian());
        incumbent.raise(DualBound.of(horizon, prices, point.outputs(), Control.NONE).value);

        assertHolds(Conclusion.of(horizon, incumbent).bound(), system, goal(seed));
    }

    /** Alone, since the other stages would otherwise make up for a search that only breaks schedules. */
    @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
    void annealingKeepsEveryUnitWithinItsRules(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 4, 6, Kind.ANY);
        Horizon horizon = Horizon.of(system.problem(), Goal.COST, Control.NONE);
        Resource[] resources = new Resource[5];
        Arrays.setAll(resources, i -> i < 4 ? new Resource(horizon.fleet.shapes[i], 1) : Resource.RENEWABLES);
        SearchState state = new SearchState(horizon, resources, dispatch(system.witness()), new Multipliers(6, 4));

        Annealing.run(state, new int[] {0, 1, 2, 3}, 50, 100, new SplittableRandom(seed), Control.NONE);

        assertThat(system.violations(state.toDispatch().toSchedule()))
                .allMatch(violation -> violation.kind().name().startsWith("EMISSION_CAP"));
    }

    @Property(tries = 20, seed = "7", shrinking = ShrinkingMode.OFF)
    void noScheduleBeatsTheBoundsOfAFront(@ForAll long seed, @ForAll boolean onePeriod) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 2, onePeriod ? 1 : 3, Kind.ANY);

        Front front = onePeriod
                ? PeriodFront.front(system.problem(), Goal.COST, 5, QUICK, Control.NONE)
                : HorizonFront.trace(system.problem(), Goal.COST, 5, QUICK, Control.NONE);

        assertThat(front.points()).isNotEmpty();
        front.points()
                .forEach(point -> check(system, Goal.COST, new Answer(point.dispatch(), point.value(), point.bound())));
        for (Schedule known : known(system, Goal.COST.plusEmission(3))) {
            assertNotAbove(
                    front.boundAt().applyAsDouble(system.value(Goal.EMISSION, known)), system.value(Goal.COST, known));
        }
    }

    @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
    void theAnswerIsNoWorseThanAFeasibleStartAndAWildOneDoesNoHarm(@ForAll long seed) {
        RandomHorizon system = RandomHorizon.withLimits(seed, 4, 6, Kind.ANY);
        Dispatch wild = new Dispatch(6, 4);
        Random random = new Random(seed);
        for (int t = 0; t < 6; t++) {
            Arrays.setAll(wild.unitsMw(t), i -> 200 * random.nextGaussian());
        }

        Answer answer = HorizonSolver.solve(
                system.problem(),
                Goal.COST,
                new Effort(1e-6, 1e-4, 1),
                List.of(wild, dispatch(system.witness())),
                Control.NONE);

        assertNotAbove(check(system, Goal.COST, answer).value(), system.value(Goal.COST, system.witness()));
    }

    private static void assertHolds(double bound, RandomHorizon system, Goal goal) {
        known(system, goal).forEach(schedule -> assertNotAbove(bound, system.value(goal, schedule)));
    }

    /** The witness, unless strain has broken it, and for two units the best of all schedules on a grid. */
    private static List<Schedule> known(RandomHorizon system, Goal goal) {
        List<Schedule> known = new ArrayList<>();
        if (system.violations(system.witness()).isEmpty()) {
            known.add(system.witness());
        }
        if (system.dispatchCase().units().size() == 2) {
            known.addAll(Exhaustive.schedules(system, goal));
        }
        return known;
    }

    private static Dispatch dispatch(Schedule schedule) {
        return new Dispatch(
                schedule.periods().stream()
                        .map(period -> period.unitsMw().toArray())
                        .toArray(double[][]::new),
                schedule.periods().stream()
                        .mapToDouble(Schedule.Period::renewableMw)
                        .toArray());
    }
}
