package dev.windlass.solver.internal.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Traces fronts that are known by construction: unions of straight stretches, as commitment and linear curves give. */
class FrontTracerTest {
    private static final Effort EFFORT = new Effort(1e-6, 1, 1);

    /** The first unit's output is the cost, and the second's the emission. */
    private static final Problem PLANE =
            Problem.of(Studies.request("""
                            {'case': {'demandMw': 1, 'units': [
                              {'id': 'A', 'minMw': 0, 'maxMw': 1000, 'cost': {'linear': 1}},
                              {'id': 'B', 'minMw': 0, 'maxMw': 1000, 'cost': {}, 'emission': {'linear': 1}}]}}""").dispatchCase(), new OperatingRules(Series.of(0), true, true));

    private record Stretch(double cost, double emission, double cleanCost, double cleanEmission) {
        static Stretch point(double cost, double emission) {
            return new Stretch(cost, emission, cost, emission);
        }

        /** The cheapest point that keeps a cap, which the clean end must keep. */
        double[] under(double cap) {
            double share = cap >= emission ? 0 : (emission - cap) / (emission - cleanEmission);
            return new double[] {cost + share * (cleanCost - cost), Math.min(cap, emission)};
        }
    }

    private final List<Goal> asked = new ArrayList<>();

    /** What the method adds to an emission that is on its cap, as a solver's rounding would. */
    private double overshoot;

    @Test
    void capsFillAStraightFrontEvenlyAndItsSlopeIsPricedOnce() {
        Front front = trace(9, new Stretch(100, 90, 180, 10));

        assertThat(front.points())
                .extracting(FrontPoint::emission)
                .containsExactly(90., 80., 70., 60., 50., 40., 30., 20., 10.);
        assertThat(asked).containsOnlyOnce(Goal.COST.plusEmission(1));
    }

    @Test
    void theCornersOfAConvexFrontAreAmongItsPoints() {
        Front front =
                trace(12, new Stretch(100, 90, 110, 50), new Stretch(110, 50, 140, 20), new Stretch(140, 20, 200, 10));

        assertThat(front.points()).hasSize(12).extracting(FrontPoint::emission).contains(90., 50., 20., 10.);
    }

    @Test
    void theEndsAreTheBestAmongTheirTies() {
        Front front = trace(2, new Stretch(100, 95, 100, 60), new Stretch(100, 60, 150, 10), Stretch.point(300, 10));

        assertThat(front.points()).extracting(FrontPoint::value).containsExactly(100., 150.);
        assertThat(front.points()).extracting(FrontPoint::emission).containsExactly(60., 10.);
    }

    @Test
    void aBranchAboveTheChordIsFoundThoughTheFirstCapFallsInAJump() {
        Front front = trace(20, new Stretch(100, 90, 160, 70), Stretch.point(200, 10));

        assertThat(front.points()).hasSize(20);
        assertThat(front.points().get(18).emission()).isCloseTo(70, within(2.0));
    }

    @Test
    void aFrontOfLonePointsHasThemAllAndStopsLooking() {
        Front front = trace(
                200, Stretch.point(100, 90), Stretch.point(170, 85), Stretch.point(195, 14), Stretch.point(200, 10));

        assertThat(front.points()).extracting(FrontPoint::value).containsExactly(100., 170., 195., 200.);
        assertThat(asked).hasSizeLessThan(50);
    }

    @Test
    void aPointThatRoundingPutsOverItsCapIsStillProven() {
        overshoot = 1e-12;

        Front front = trace(10, new Stretch(100, 90, 180, 60), new Stretch(180, 60, 200, 10));

        assertThat(front.points()).hasSize(10);
    }

    @Test
    void aFrontIsInfeasibleOnlyWhenTheMethodProvesIt() {
        assertThat(trace(5).infeasible()).isTrue();
        assertThat(FrontTracer.trace(PLANE, Goal.COST, 5, EFFORT, Control.NONE, (p, g, e, s, c) -> Answer.UNKNOWN)
                        .infeasible())
                .isFalse();
    }

    /** Every point must be on the true front and proven, and no bound between them may be false. */
    private Front trace(int points, Stretch... stretches) {
        Front front = FrontTracer.trace(
                PLANE, Goal.COST, points, EFFORT, Control.NONE, (problem, goal, effort, starts, control) -> {
                    asked.add(goal);
                    return best(stretches, goal, problem.emissionCapTotal());
                });
        for (FrontPoint point : front.points()) {
            double least = best(stretches, Goal.COST, point.emission()).bound();
            assertThat(point.value()).isCloseTo(least, within(1e-9));
            assertThat(point.bound()).isBetween(least * (1 - EFFORT.gap()), least + 1e-9);
        }
        for (double emission = 0; emission <= 100; emission += 0.5) {
            assertThat(front.boundAt().applyAsDouble(emission))
                    .isLessThanOrEqualTo(best(stretches, Goal.COST, emission).bound() + 1e-9);
        }
        return front;
    }

    private Answer best(Stretch[] stretches, Goal goal, double cap) {
        Answer best = Answer.INFEASIBLE;
        for (Stretch stretch : stretches) {
            if (stretch.cleanEmission > cap) {
                continue;
            }
            for (double[] end : List.of(stretch.under(cap), stretch.under(stretch.cleanEmission))) {
                double value = goal.costWeight() * end[0] + goal.emissionWeight() * end[1];
                end[1] += end[1] == cap ? overshoot : 0;
                if (value < best.value()) {
                    best = new Answer(new Dispatch(new double[][] {end}, new double[1]), value, value);
                }
            }
        }
        return best;
    }
}
