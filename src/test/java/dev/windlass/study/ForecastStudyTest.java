package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Request;
import dev.windlass.model.Violation;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import dev.windlass.study.audit.Audit;
import dev.windlass.study.audit.AuditReport;
import dev.windlass.study.audit.AuditRequest;
import dev.windlass.study.risk.Risk;
import dev.windlass.study.risk.RiskOptions;
import dev.windlass.study.risk.RiskReport;
import dev.windlass.testing.Examples;
import dev.windlass.testing.PlainWeather;
import dev.windlass.testing.Studies;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class ForecastStudyTest {
    /** Uniform from 0 to 100 MW. */
    private static final String UNIFORM = "[{'probability': 0.5, 'mw': 50}]";

    private static final String MIXED = """
            {'case': {'demandMw': [260, 330, 300], %s 'renewableCosts': {'shortfallPerMwh': 45, 'surplusPerMwh': 4},
              'units': [{'id': 'A', 'minMw': 20, 'maxMw': 220, 'maxReserveMw': 25, 'cost': {'linear': 20, 'quadratic': 0.02%s}},
                        {'id': 'B', 'minMw': 10, 'maxMw': 90, 'maxReserveMw': 20, 'cost': {'linear': 40}}],
              'windFarms': [{'id': 'W', 'ratedMw': 60, 'cutInMps': 3, 'ratedMps': 12, 'cutOutMps': 25, 'weibullShape': 2, 'weibullScaleMps': [9, 12, 7]}],
              'solarPlants': [{'id': 'S', 'peakMw': [0, 40, 20], 'betaAlpha': 2, 'betaBeta': 1}],
              'forecasts': [{'id': 'F', 'capacityMw': 120, 'quantiles': [{'probability': 0.1, 'mw': [20, 30, 0]}, {'probability': 0.4, 'mw': 50}, {'probability': 0.7, 'mw': [50, 120, 80]}]},
                            {'id': 'H', 'capacityMw': 20, 'mw': 15}]},
             'study': {'uncoveredProbability': 0.02}}""";

    private static Request small(String quantiles, String caseFields, String unitFields, String study) {
        return Studies.request("""
                {'case': {'demandMw': 130, %s 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 10} %s}],
                  'forecasts': [{'id': 'W', 'capacityMw': 100, 'quantiles': %s}]}, 'study': {%s}}""".formatted(caseFields, unitFields, quantiles, study));
    }

    private static PeriodResult firstPeriod(StudyResult result) {
        return result.solutions().get(0).periods().get(0);
    }

    @Test
    void aPricedShortfallIsAcceptedUpToTheCriticalFractile() {
        // Fuel 10 and surplus 5 against shortfall 45: (10 + 5) / (45 + 5).
        StudyResult result =
                Studies.run(small(UNIFORM, "'renewableCosts': {'shortfallPerMwh': 45, 'surplusPerMwh': 5},", "", ""));

        Solution solution = result.solutions().get(0);
        double least = 10 * 100 + 45 * 30 * 30 / 200.0 + 5 * 70 * 70 / 200.0;
        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(firstPeriod(result).shortfallProbability()).isCloseTo(0.3, within(0.004));
        assertThat(solution.cost()).isCloseTo(least, within(4e-6 * 50 * 100));
        assertThat(solution.bound()).isLessThanOrEqualTo(least);
    }

    @Test
    void aShortfallAtTheValueOfLostLoadIsStillCostedClosely() {
        StudyResult result = Studies.run(small(UNIFORM, "'renewableCosts': {'shortfallPerMwh': 5000},", "", ""));

        // 0.2 MW are counted on, at the fractile 10 / 5000.
        assertThat(result.solutions().get(0).cost()).isCloseTo(1298 + 5000 * 0.2 * 0.2 / 200, within(0.02));
    }

    @Test
    void scarceReserveLimitsTheWindAndIsPricedAtTheFuelThatItWouldSave() {
        StudyResult result = Studies.run(small(
                UNIFORM,
                "'reserveMw': 5,",
                ", 'maxReserveMw': 25",
                "'shortfallProbability': 0.6, 'uncoveredProbability': 0.1"));

        PeriodResult period = firstPeriod(result);
        assertThat(period.renewableMw()).isCloseTo(10 + 25 - 5, within(1e-6));
        assertThat(period.requiredReserveMw()).isCloseTo(25, within(1e-6));
        assertThat(period.reservePricePerMwh()).isCloseTo(10, within(1e-5));
        assertThat(period.uncoveredProbability()).isCloseTo(0.05, within(1e-6));
        assertThat(period.binding()).extracting(BindingLimit::kind).containsExactly(BindingLimit.Kind.RESERVE);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aReserveThatEndsOnAPointMassDoesNotCountIt() {
        String massAtTwenty = "[{'probability': 0.01, 'mw': 20.1}, {'probability': 0.3, 'mw': 20.1}]";

        StudyResult result = Studies.run(small(
                massAtTwenty,
                "",
                ", 'maxReserveMw': 10.3",
                "'shortfallProbability': 0.6, 'uncoveredProbability': 0.01"));

        assertThat(firstPeriod(result).renewableMw()).isCloseTo(30.4, within(1e-6));
        assertThat(firstPeriod(result).uncoveredProbability()).isEqualTo(0.01);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aCheapPenaltyBuysWindWithoutReserveAndBothAreWarnedOf() {
        StudyResult result = Studies.run(small(
                UNIFORM,
                "'penalties': {'reservePerMwh': 4},",
                ", 'maxReserveMw': 25",
                "'shortfallProbability': 0.6, 'uncoveredProbability': 0.1"));

        assertThat(firstPeriod(result).reserveShortMw()).isCloseTo(60 - 10 - 25, within(1e-6));
        assertThat(result.solutions().get(0).cost()).isCloseTo(700 + 4 * 25, within(1e-5));
        assertThat(result.warnings()).hasSize(2).anyMatch(warning -> warning.contains("reaches 0.35"));
    }

    @Test
    void thePapersAlgorithmsPlanOnAForecast() {
        Request request = small(UNIFORM, "", "", "'shortfallProbability': 0.3}, 'solver': {'algorithm': 'sqp'");

        assertThat(Studies.run(request).solutions().get(0).cost()).isCloseTo(1000, within(1e-4));
    }

    @Test
    void anAuditFindsTheMissingReserveAndChargesTheRenewables() {
        ObjectNode posted = Json.MAPPER.valueToTree(small(
                UNIFORM,
                "'renewableCosts': {'shortfallPerMwh': 20},",
                ", 'maxReserveMw': 25",
                "'uncoveredProbability': 0.1"));
        posted.set("schedule", Json.MAPPER.readTree("{\"periods\": [{\"unitsMw\": [80]}]}"));

        AuditReport report =
                Audit.run(AuditRequest.read(Json.MAPPER.writeValueAsBytes(posted), Limits.DEFAULT), () -> false);

        assertThat(report.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.kind()).isEqualTo(Violation.Kind.RESERVE);
            assertThat(violation.amount()).isCloseTo(50 - 10 - 25, within(1e-9));
        });
        assertThat(report.costParts().renewables()).isCloseTo(20 * 50 * 50 / 200.0, within(0.01));
    }

    @Test
    void theRiskReportDoesNotChargeAPricedShortfallTwice() {
        Request request = small(
                UNIFORM,
                "'renewableCosts': {'shortfallPerMwh': 20},",
                ", 'reserveCost': {'linear': 7}",
                "'shortfallProbability': 0.4");
        Solution solution = Studies.run(request).solutions().get(0);

        RiskReport report = Risk.of(request, () -> false).report(solution, RiskOptions.DEFAULT);

        assertThat(report.totals().expectedReserveCost()).isCloseTo(7 * 8, within(1e-6));
        assertThat(report.totals().expectedTotalCost()).isCloseTo(900 + 20 * 8, within(1e-6));
        assertThat(report.periods().get(0).totalCost().valueAtRisk()).isCloseTo(900 + 20 * 35, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"independent", "correlated", "valve points"})
    void simulationConfirmsTheRiskAndTheRenewableCostsOfASchedule(String kind) {
        Request request = Studies.request(MIXED.formatted(
                kind.equals("correlated")
                        ? "'correlation': [[1, -0.2, 0.7, 0], [-0.2, 1, 0, 0], [0.7, 0, 1, 0], [0, 0, 0, 1]],"
                        : "",
                kind.equals("valve points") ? ", 'valveAmplitude': 80, 'valveFrequency': 0.08" : ""));

        Solution solution = Studies.run(request).solutions().get(0);

        double simulated = 0;
        double variance = 0;
        for (int t = 0; t < 3; t++) {
            PeriodResult period = solution.periods().get(t);
            PlainWeather weather = confirmRisk(request, period, t, 200_000);
            DoubleUnaryOperator cost =
                    mw -> Math.max(45 * (period.renewableMw() - mw), 4 * (mw - period.renewableMw()));
            simulated += weather.mean(cost);
            variance += Math.pow(weather.noise(cost), 2);
        }
        assertThat(solution.costParts().renewables()).isCloseTo(simulated, within(Math.sqrt(variance)));
        assertThat(solution.periods())
                .as("the reserve binds somewhere")
                .anyMatch(period -> period.uncoveredProbability() > 0.019);
    }

    @Test
    void simulationConfirmsTheRiskOfTheDayAhead() {
        Request request = Examples.request("day-ahead");

        StudyResult result = Studies.run(request);

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.warnings()).isEmpty();
        for (int t = 0; t < 24; t++) {
            confirmRisk(request, result.solutions().get(0).periods().get(t), t, 20_000);
        }
    }

    private static PlainWeather confirmRisk(Request request, PeriodResult period, int t, int draws) {
        PlainWeather weather = new PlainWeather(request.dispatchCase(), t, draws);
        double accepted = request.study().uncoveredProbability();
        assertThat(period.uncoveredProbability())
                .isLessThanOrEqualTo(accepted)
                .isCloseTo(
                        weather.below(period.renewableMw() - period.headroomMw() - 1e-5),
                        within(weather.noise(accepted)));
        assertThat(period.shortfallProbability())
                .isCloseTo(weather.below(period.renewableMw() - 1e-5), within(weather.noise(0.5)));
        return weather;
    }
}
