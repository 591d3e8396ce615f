package dev.windlass.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.Vector;
import dev.windlass.model.json.Json;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.risk.PeriodRisk.Loss;
import dev.windlass.uncertainty.Forecast;
import dev.windlass.uncertainty.Simulation;
import dev.windlass.uncertainty.Weather;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RiskTest {
    private static final int DRAWS = 400_000;
    private static final double HOURS = 0.5;
    private static final double FUEL = 1000;
    private static final String UNITS = """
            {"case": {"demandMw": [0], "periodMinutes": 30, "units": [
              {"id": "dear", "minMw": 0, "maxMw": 100, "cost": {}, "reserveCost": {"constant": 200, "linear": 30}},
              {"id": "slow", "minMw": 0, "maxMw": 100, "cost": {}, "rampUpMwPerHour": 40, "initialMw": 45, "reserveCost": {"constant": 50, "linear": 10}},
              {"id": "full", "minMw": 0, "maxMw": 50, "cost": {}, "reserveCost": {"constant": 999, "linear": 1}},
              {"id": "falling", "minMw": 0, "maxMw": 100, "cost": {}, "rampUpMwPerHour": 24, "initialMw": 90, "reserveCost": {"linear": 20}}]}}""";
    private static final Vector SCHEDULED = Vector.of(70, 50, 50, 50);

    /** In the order of calling: each unit's index, headroom, constant and linear cost. */
    private static final double[][] CALLS = {{1, 15, 50, 10}, {3, 12, 0, 20}, {0, 30, 200, 30}};

    private static final double HEADROOM = 57;

    private static Request request(Weather weather) {
        Request request = Json.MAPPER.readValue(UNITS, Request.class);
        DispatchCase sources = weather.build();
        return request.withCase(new DispatchCase(
                sources.demandMw(),
                30,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                sources.correlation(),
                request.dispatchCase().units(),
                sources.windFarms(),
                sources.solarPlants()));
    }

    private static Solution solution(Request request, double renewableMw, double fuel, double emission) {
        Forecast forecast = Forecast.of(request.dispatchCase());
        List<PeriodResult> periods = IntStream.range(0, request.dispatchCase().periods())
                .mapToObj(t -> new PeriodResult(
                        SCHEDULED,
                        renewableMw,
                        renewableMw,
                        0,
                        forecast.cdf(t).below(renewableMw),
                        null,
                        fuel,
                        emission,
                        null,
                        null,
                        null,
                        List.of()))
                .toList();
        return new Solution(fuel, emission, null, null, 0, 0, null, null, null, null, null, periods);
    }

    private static RiskReport report(Weather weather, double renewableMw, RiskOptions options) {
        Request request = request(weather);
        return Risk.of(request, () -> false).report(solution(request, renewableMw, FUEL, 1), options);
    }

    private static double given(int call, double need) {
        double before =
                Arrays.stream(CALLS, 0, call).mapToDouble(unit -> unit[1]).sum();
        return Math.max(0, Math.min(CALLS[call][1], need - before));
    }

    private static double reserveCost(double need) {
        return HOURS
                * IntStream.range(0, CALLS.length)
                        .mapToDouble(i -> given(i, need) > 0 ? CALLS[i][2] + CALLS[i][3] * given(i, need) : 0)
                        .sum();
    }

    static Stream<Object[]> schedules() {
        return Stream.of(
                new Object[] {new Weather().farm(100), 40, 0.95},
                new Object[] {new Weather().farm(100), 100, 0.6},
                new Object[] {new Weather().plant(100, 2.5, 2), 70, 0.9},
                new Object[] {new Weather().farm(40).farm(40), 55, 0.75},
                new Object[] {new Weather().farm(50).plant(60, 2.5, 2), 65, 0.99},
                new Object[] {new Weather().farm(50).farm(30).plant(60, 2.5, 2).correlated(0.6), 80, 0.8});
    }

    @ParameterizedTest
    @MethodSource("schedules")
    void everyFigureAgreesWithASimulation(Weather weather, double scheduled, double level) {
        RiskReport report = report(weather, scheduled, new RiskOptions(level, 0, null, 41));
        PeriodRisk risk = report.periods().get(0);
        double[] outputs = Simulation.outputsMw(weather.build(), 0, DRAWS);
        double[] needs = map(outputs, mw -> Math.max(0, scheduled - mw));
        Arrays.sort(needs);
        double[] costs = map(needs, RiskTest::reserveCost);

        assertMean(risk.renewableOutputMw().mean(), outputs);
        assertCdf(risk.renewableOutputMw().cdf(), outputs);
        assertMean(risk.imbalanceMw().mean(), map(outputs, mw -> mw - scheduled));
        assertCdf(risk.imbalanceMw().cdf(), map(outputs, mw -> mw - scheduled));
        assertLoss(risk.reserveNeedMw(), needs, level);
        assertLoss(risk.reserveCost(), costs, level);
        assertLoss(risk.totalCost(), map(costs, cost -> FUEL + cost), level);
        assertThat(risk.headroomMw()).isEqualTo(HEADROOM);
        assertMean(risk.shortfallProbability(), map(needs, need -> need > 0 ? 1 : 0));
        assertMean(risk.uncoveredProbability(), map(needs, need -> need > HEADROOM ? 1 : 0));
        assertMean(risk.expectedEnergyNotServedMwh(), map(needs, need -> HOURS * Math.max(0, need - HEADROOM)));
        assertMean(risk.expectedCurtailedMwh(), map(outputs, mw -> HOURS * Math.max(0, mw - scheduled)));
        assertMean(report.totals().expectedShortfallMwh(), map(needs, need -> HOURS * need));
        assertMean(report.totals().expectedTotalCost(), map(costs, cost -> FUEL + cost));
        double covered = mean(map(needs, need -> Math.min(need, HEADROOM)));
        for (int i = 0; i < CALLS.length; i++) {
            int call = i;
            int unit = (int) CALLS[i][0];
            double[] given = map(needs, need -> given(call, need));
            assertThat(risk.units().headroomMw().get(unit)).isEqualTo(CALLS[i][1]);
            assertMean(risk.units().expectedMw().get(unit), given);
            assertMean(risk.units().callProbability().get(unit), map(given, mw -> mw > 0 ? 1 : 0));
            assertThat(risk.units().share().get(unit)).isCloseTo(mean(given) / covered, within(0.005));
        }
        assertThat(risk.units().callProbability().get(2)).isZero();
    }

    @Test
    void aScheduleThatCountsOnNothingRisksNothing() {
        for (Weather weather : List.of(
                new Weather(),
                new Weather().plant(0, 1, 1),
                new Weather().farm(9).farm(5))) {
            PeriodRisk risk = report(weather, 0, RiskOptions.DEFAULT).periods().get(0);
            assertThat(risk.totalCost())
                    .isEqualTo(new Loss(FUEL, FUEL, FUEL, new Cdf(Vector.of(FUEL, FUEL), Vector.of(0, 1))));
            assertThat(risk.units().share().toArray()).containsOnly(0);
            assertThat(risk.expectedCurtailedMwh())
                    .isCloseTo(HOURS * risk.renewableOutputMw().mean(), within(1e-3));
        }
    }

    @Test
    void laterPeriodsRampFromTheOneBeforeAndTotalsOfRangesAddUp() {
        Weather weather = Weather.random(1, 1, 1, 3);
        RiskReport whole = report(weather, 60, RiskOptions.DEFAULT);
        RiskReport rest = report(weather, 60, new RiskOptions(0.95, 1, null, 0));
        assertThat(rest.periods()).extracting(PeriodRisk::periodIndex).containsExactly(1, 2);
        assertThat(rest.periods().get(0).units().headroomMw().get(1)).isEqualTo(20);
        assertThat(rest.periods().get(0).totalCost().cdf()).isNull();
        assertThat(whole.totals().expectedTotalCost())
                .isCloseTo(
                        whole.periods().get(0).totalCost().mean()
                                + rest.totals().expectedTotalCost(),
                        within(1e-9));
    }

    @Test
    void reserveCostCanMakeAPointOfAFrontDominated() {
        Request request = request(new Weather().farm(100));
        List<Solution> front =
                List.of(solution(request, 90, 1000, 9), solution(request, 0, 1010, 8), solution(request, 0, 1020, 7));
        FrontRisk risk = Risk.of(request, () -> false).front(3, front::get, RiskOptions.DEFAULT);
        assertThat(risk.points()).extracting(FrontRisk.Point::dominated).containsExactly(true, false, false);
        assertThat(risk.points().get(0).totals())
                .isEqualTo(
                        report(new Weather().farm(100), 90, RiskOptions.DEFAULT).totals());
    }

    @Test
    void aYearLeavesItsDistributionFunctionsOutAndSaysSo() {
        RiskReport report = report(new Weather().farm(100).periods(8784), 40, RiskOptions.DEFAULT);
        assertThat(report.periods())
                .hasSize(8784)
                .allMatch(period -> period.reserveCost().cdf() == null);
        assertThat(report.warnings()).singleElement().asString().contains("periodCount");
    }

    @ParameterizedTest
    @CsvSource({
        "95,0,,,0.95",
        "NaN,0,,,level",
        "0.9,500,,,0 to 499",
        "0.9,490,11,,1 to 10",
        "0.9,0,1,5,from 11",
        "0.9,0,,101,396 or less"
    })
    void badOptionsSayWhatWouldDo(double level, int first, Integer count, Integer points, String words) {
        assertThatThrownBy(() ->
                        report(new Weather().farm(100).periods(500), 40, new RiskOptions(level, first, count, points)))
                .isInstanceOf(BadRiskOptionException.class)
                .hasMessageContaining(words);
    }

    private static void assertLoss(Loss loss, double[] draws, double level) {
        assertMean(loss.mean(), draws);
        assertCdf(loss.cdf(), draws);
        double noise = Simulation.noise(level, DRAWS) + 5e-4;
        assertThat(loss.valueAtRisk())
                .isBetween(
                        draws[(int) ((level - noise) * DRAWS)] - 1e-9, draws[(int) ((level + noise) * DRAWS)] + 1e-9);
        assertThat(loss.conditionalValueAtRisk())
                .isCloseTo(
                        mean(Arrays.copyOfRange(draws, (int) (level * DRAWS), DRAWS)),
                        within(0.004 * (draws[DRAWS - 1] - draws[0])));
    }

    /** Halfway between its points too, which shows a jump that was left out. */
    private static void assertCdf(Cdf cdf, double[] draws) {
        double[] values = cdf.values().toArray();
        double[] probabilities = cdf.probabilities().toArray();
        assertThat(values).isSorted().hasSizeLessThan(100);
        assertThat(probabilities).isSorted().startsWith(0);
        assertThat(probabilities[values.length - 1]).isCloseTo(1, within(1e-9));
        for (int i = 1; i < values.length; i++) {
            boolean jumpsNext = i + 1 < values.length && values[i + 1] == values[i];
            double simulated = Simulation.shareBelow(draws, values[i] + (jumpsNext ? -1e-9 : 1e-9));
            assertThat(probabilities[i])
                    .as("at %s", values[i])
                    .isCloseTo(simulated, within(Simulation.noise(simulated, DRAWS) + 5e-4));
            if (values[i] > values[i - 1]) {
                assertThat((probabilities[i] + probabilities[i - 1]) / 2)
                        .isCloseTo(Simulation.shareBelow(draws, (values[i] + values[i - 1]) / 2), within(0.012));
            }
        }
    }

    private static void assertMean(double figure, double[] draws) {
        double mean = mean(draws);
        double variance =
                Arrays.stream(draws).map(draw -> (draw - mean) * (draw - mean)).sum() / DRAWS;
        assertThat(figure).isCloseTo(mean, within(5 * Math.sqrt(variance / DRAWS) + 1e-9));
    }

    private static double mean(double[] draws) {
        return Arrays.stream(draws).average().orElseThrow();
    }

    private static double[] map(double[] draws, DoubleUnaryOperator function) {
        return Arrays.stream(draws).map(function).toArray();
    }
}
