package dev.windlass.study;

import static dev.windlass.testing.Studies.example;
import static dev.windlass.testing.Studies.run;
import static dev.windlass.testing.Studies.twoUnits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.horizon.ShadowPrices;
import dev.windlass.study.BindingLimit.Kind;
import dev.windlass.testing.Examples;
import dev.windlass.testing.RandomHorizon;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PricesTest {
    private static final String SLOW = "'rampUpMwPerHour': 10, 'rampDownMwPerHour': 10";

    @Test
    void aRampMakesThePriceBeforeItNegative() {
        Solution solution = solve(twoUnits("'demandMw': [20, 50]", SLOW, ""));

        assertThat(prices(solution)).containsExactly(-30.0, 50.0);
        assertThat(solution.priceKind()).isEqualTo(PriceKind.DUAL);
        assertThat(solution.periods().get(0).binding())
                .containsExactly(new BindingLimit(Kind.MINIMUM_OUTPUT, List.of("B")));
        assertThat(solution.periods().get(1).binding()).containsExactly(new BindingLimit(Kind.RAMP_UP, List.of("A")));
    }

    @Test
    void aPriceIsPerMwhWhateverThePeriodsLength() {
        Solution solution =
                solve(twoUnits("'demandMw': [50], 'periodMinutes': 15", "'rampUpMwPerHour': 40, 'initialMw': 20", ""));

        assertThat(solution.cost()).isCloseTo(325, within(1e-9));
        assertThat(prices(solution)).containsExactly(50.0);
    }

    @Test
    void thePriceIsThatOfTheNextMwAndNullWhereThereIsNone() {
        assertThat(prices(solve(twoUnits("'demandMw': [0, 100, 200, 30]", "", ""))))
                .containsExactly(10.0, 50.0, null, 10.0);
    }

    @Test
    void aMissingPriceComesWithItsReason() {
        assertThat(run(twoUnits("'demandMw': [100, 200, 30]", "", "")).warnings())
                .singleElement()
                .asString()
                .contains("null in period 2, because no further MW can be served");
        assertThat(run(example("valve-13", "{'solver': {'algorithm': 'pso', 'effort': 0.01}}"))
                        .warnings())
                .anyMatch(warning -> warning.contains("only a local optimum has them"));
    }

    @Test
    void aCapAtTheLeastEmissionHasNoFinitePrice() {
        // Only 50 MW each keeps the cap, and the saving from a looser one grows as its square root.
        String curved = "'emission': {'quadratic': 0.01}";
        StudyResult result = run(twoUnits("'demandMw': [100], 'emissionCapPerHour': 50", curved, curved));

        assertThat(result.solutions().get(0).priceKind()).isNull();
        assertThat(result.warnings()).singleElement().asString().contains("the least that can be emitted");
    }

    @Test
    void aCapJustAboveTheLeastEmissionHasItsHighPrice() {
        // With A at 50 + d, the emission is 50 + d²/50 and the saving 40·d, so the price is 1000/d, at d = 0.01.
        String curved = "'emission': {'quadratic': 0.01}";
        Solution solution = solve(twoUnits("'demandMw': [100], 'emissionCapPerHour': 50.000002", curved, curved));

        assertThat(solution.periods().get(0).emissionCapPrice()).isCloseTo(1e5, within(200.0));
    }

    @Test
    void atARampTieEachPeriodHasItsOwnNextMw() {
        assertThat(prices(solve(twoUnits("'demandMw': [50, 60]", SLOW, "")))).containsExactly(10.0, 50.0);
    }

    @Test
    void aPeriodThatItsRampsFillLeavesItsNeighbourAPrice() {
        // More demand first lets A rise in both periods, and it displaces B in the second: 10 + 10 − 50.
        assertThat(prices(solve(twoUnits("'demandMw': [50, 70]", SLOW, SLOW)))).containsExactly(-30.0, null);
    }

    @Test
    void aCapThatJustTouchesSavesNothing() {
        Solution solution = solve(twoUnits(
                "'demandMw': [50], 'emissionCapPerHour': 50",
                "'emission': {'linear': 1}",
                "'emission': {'linear': 0.4}"));

        assertThat(solution.periods().get(0).emissionCapPrice()).isZero();
        // The next MWh takes 5/3 from B and 2/3 less from A.
        assertThat(prices(solution).get(0)).isCloseTo(230.0 / 3, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", 'reserveMw': 1"})
    void underProfitSpilledSunIsFree(String reserve) {
        Solution solution = solve("""
        {'case': {'demandMw': [50, 150], 'pricePerMwh': 20%s,
          'units': [{'id': 'G', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 30}}],
          'solarPlants': [{'id': 'S', 'peakMw': 200, 'betaAlpha': 1, 'betaBeta': 1}]},
         'study': {'objective': 'profit', 'renewables': 'expected', 'curtailment': true}}""".formatted(reserve));

        assertThat(prices(solution)).containsExactly(0.0, 30.0);
    }

    @Test
    void negativeCostsWithLossesHaveALocalPrice() {
        Solution solution = solve("""
        {'case': {'demandMw': [60], 'losses': {'b': [[0.0001, 0], [0, 0.0001]]}, 'units': [
          {'id': 'A', 'minMw': 10, 'maxMw': 100, 'cost': {'linear': -10}},
          {'id': 'B', 'minMw': 10, 'maxMw': 100, 'cost': {'linear': -10}}]}}""");

        // One unit rests at 10 MW. The other solves P − P²/10⁴ = 50.01, so its penalty factor is 1/√(1 − 4·50.01/10⁴).
        assertThat(prices(solution).get(0)).isCloseTo(-10 / Math.sqrt(1 - 4e-4 * 50.01), within(1e-4));
        assertThat(solution.priceKind()).isEqualTo(PriceKind.LOCAL);
    }

    @Test
    void aCapIsPricedAtWhatSwitchingFuelCosts() {
        String a = "'emission': {'linear': 2}";
        String b = "'emission': {'linear': 1}";

        Solution hourly = solve(twoUnits("'demandMw': [60, 80], 'emissionCapPerHour': 130", a, b));
        Solution total = solve(twoUnits("'demandMw': [60, 80], 'periodMinutes': 30, 'emissionCapTotal': 120", a, b));

        // One more unit of emission moves 1 MWh from B to A; one more MWh takes 2 from B and 1 less from A.
        assertThat(hourly.periods()).extracting(PeriodResult::emissionCapPrice).containsExactly(0.0, 40.0);
        assertThat(prices(hourly)).containsExactly(10.0, 90.0);
        assertThat(hourly.periods().get(1).binding()).contains(new BindingLimit(Kind.EMISSION_CAP_PER_HOUR, List.of()));
        assertThat(total.emissionCapTotalPrice()).isEqualTo(40.0);
        assertThat(total.emissionCapTotalBinds()).isTrue();
    }

    @Test
    void aTotalCapOverValvePointsIsMetExactlyAndPricedAtTheSlope() {
        String changes = "{'study': {'ramps': false}, 'case': {'emissionCapTotal': %s}}";

        Solution at = run(example("dynamic-10x24", changes.formatted(305_000)))
                .solutions()
                .get(0);
        Solution looser = run(example("dynamic-10x24", changes.formatted(305_050)))
                .solutions()
                .get(0);

        assertThat(at.emissionCapTotalBinds()).isTrue();
        assertThat(at.emissionCapTotalPrice()).isCloseTo((at.cost() - looser.cost()) / 50, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"valve-13, LOCAL", "valve-40, LOCAL", "zones-15, LOCAL", "ten-unit-2000, DUAL"})
    void aPriceIsTheSlopeOfTheOptimalCost(String name, PriceKind kind) {
        double demand = Examples.request(name).dispatchCase().demandMw().at(0);
        String changes = "{'study': {'objective': 'cost'}, 'solver': {'gap': 1e-10}, 'case': {'demandMw': %s}}";

        Solution at = run(example(name, changes.formatted(demand))).solutions().get(0);
        Solution above =
                run(example(name, changes.formatted(demand + 0.01))).solutions().get(0);

        assertThat(at.priceKind()).isEqualTo(kind);
        assertThat(prices(at).get(0)).isCloseTo((above.cost() - at.cost()) / 0.01, within(0.01));
    }

    /** The optimal cost is convex in the demand, so a true dual never overstates a change in either direction. */
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void aDualSupportsTheOptimalCost(@ForAll long seed) {
        Problem problem =
                RandomHorizon.of(seed, 4, 5, RandomHorizon.Kind.CONVEX).problem();
        Effort effort = new Effort(1e-9, 0.01, 1);
        Answer answer = HorizonSolver.solve(problem, Goal.COST, effort, Control.NONE);

        ShadowPrices prices = ShadowPrices.of(problem, Goal.COST, answer.dispatch(), 1e-6, Control.NONE);

        assertThat(prices.exact()).isTrue();
        for (int t = 0; t < 5; t++) {
            for (double change : Double.isNaN(prices.energy(t)) ? new double[0] : new double[] {-0.1, 0.1}) {
                List<Period> periods = new ArrayList<>(problem.periods());
                periods.set(t, periods.get(t).withDemandMw(periods.get(t).demandMw() + change));
                double changed = HorizonSolver.solve(problem.withPeriods(periods), Goal.COST, effort, Control.NONE)
                        .value();
                assertThat(changed - answer.value()).isGreaterThan(prices.energy(t) * change * problem.hours() - 1e-3);
            }
        }
    }

    private static Solution solve(String json) {
        return run(json).solutions().get(0);
    }

    private static List<Double> prices(Solution solution) {
        return solution.periods().stream()
                .map(PeriodResult::marginalPricePerMwh)
                .toList();
    }
}
