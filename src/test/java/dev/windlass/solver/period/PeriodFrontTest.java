package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Examples;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodFrontTest {

    /** The hypervolumes are those of reference fronts with evenly spaced emissions. */
    @ParameterizedTest
    @CsvSource({
        "two-farms-1800, 152.028, 94266.31015, 10197.90984, 0.9634",
        "two-farms-as-printed, 0, 90084.60281, 9137.496165, 0.9733",
        "ten-unit-2000, 0, 111497.6308, 3932.243269, 0.9300",
        "ieee30, 0, 600.1114082, 0.1942029389, 1.0378",
    })
    void tracesFiftyProvenPointsBetweenTheKnownEnds(
            String name, double allowanceMw, double leastCost, double leastEmission, double hypervolume) {
        List<FrontPoint> front = trace(Examples.problem(name, allowanceMw), 50);

        assertThat(front).hasSize(50).allMatch(point -> Tolerances.gap(point.value(), point.bound()) <= 1e-6);
        assertOrdered(front);
        FrontPoint first = front.get(0);
        FrontPoint last = front.get(49);
        assertThat(first.value()).isCloseTo(leastCost, within(1e-6 * leastCost));
        assertThat(last.emission()).isCloseTo(leastEmission, within(1e-6 * leastEmission));
        double area = 0.1 * 1.1;
        for (int k = 1; k < front.size(); k++) {
            double up = (front.get(k).value() - front.get(k - 1).value()) / (last.value() - first.value());
            area += up * (1.1 - (front.get(k - 1).emission() - last.emission()) / (first.emission() - last.emission()));
            assertThat(up).isLessThan(0.1);
        }
        assertThat(area).isGreaterThan(hypervolume);
    }

    @Test
    void bothEndsBreakTheirTies() {
        List<FrontPoint> front = trace(problem("""
                {'demandMw': 100, 'units': [
                  {'id': 'cheap and dirty', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 3}},
                  {'id': 'cheap', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 2}},
                  {'id': 'clean and dear', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}, 'emission': {'linear': 1}},
                  {'id': 'clean', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 30}, 'emission': {'linear': 1}}]}"""), 2);

        assertThat(front.get(0).dispatch().unitsMw(0)).containsExactly(new double[] {0, 100, 0, 0}, within(1e-6));
        assertThat(front.get(1).dispatch().unitsMw(0)).containsExactly(new double[] {0, 0, 0, 100}, within(1e-6));
    }

    @Test
    void findsEveryPointOfAFrontThatZonesBreakApart() {
        List<FrontPoint> front = trace(problem("""
                {'demandMw': 100, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 1},
                   'prohibitedZones': [{'fromMw': 0, 'toMw': 70}, {'fromMw': 70, 'toMw': 100}]},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 20}}]}"""), 10);

        assertThat(front.stream().mapToDouble(FrontPoint::value).toArray())
                .containsExactly(new double[] {1000, 1300, 2000}, within(1e-6));
    }

    @Test
    void hasOnePointWhenTheCheapestDispatchIsTheCleanest() {
        Problem problem = problem("""
                {'demandMw': 100, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 80, 'cost': {'linear': 10}, 'emission': {'linear': 1}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 80, 'cost': {'linear': 20}, 'emission': {'linear': 2}}]}""");

        assertThat(trace(problem, 50))
                .singleElement()
                .extracting(FrontPoint::value)
                .isEqualTo(1200.0);
    }

    @Test
    void staysUnderTheCasesOwnCapAndIsEmptyWhenThatIsOutOfReach() {
        Problem problem = Examples.problem("ten-unit-2000");

        assertThat(trace(problem.withEmissionCapTotal(4168.39), 5).get(0).value())
                .isCloseTo(112950.2527, within(0.1));
        assertThat(trace(problem.withEmissionCapTotal(3900), 5)).isEmpty();
    }

    @Test
    void returnsWhatItHasWhenStopped() {
        AtomicInteger asks = new AtomicInteger();

        List<FrontPoint> front = PeriodFront.trace(
                Examples.problem("two-farms-as-printed"), Goal.COST, 50, EFFORT, () -> asks.incrementAndGet() > 40);

        assertThat(front).hasSizeBetween(2, 49).allMatch(point -> point.bound() <= point.value());
        assertOrdered(front);
    }

    static void assertOrdered(List<FrontPoint> front) {
        for (int k = 1; k < front.size(); k++) {
            assertThat(front.get(k).value()).isGreaterThan(front.get(k - 1).value());
            assertThat(front.get(k).emission()).isLessThan(front.get(k - 1).emission());
        }
    }

    private static List<FrontPoint> trace(Problem problem, int points) {
        return PeriodFront.trace(problem, Goal.COST, points, EFFORT, Control.NONE);
    }
}
