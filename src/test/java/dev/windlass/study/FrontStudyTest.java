package dev.windlass.study;

import static dev.windlass.testing.Studies.example;
import static dev.windlass.testing.Studies.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.CompromiseRule;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontStudyTest {
    /** B costs 40 more per MWh and emits 1 less, so the front is a straight line. */
    private static final String STRAIGHT =
            Studies.twoUnits("'demandMw': [60, 100]", "'emission': {'linear': 2}", "'emission': {'linear': 1}");

    @Test
    void aStraightFrontIsFilledFromEndToEnd() {
        StudyResult result = run(withStudy(STRAIGHT, "'objective': 'cost-emission', 'frontPoints': 9"));

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.solutions())
                .hasSize(9)
                .allSatisfy(point ->
                        assertThat(point.cost()).isCloseTo(1600 + 40 * (320 - point.emission()), within(1e-5)));
        assertThat(result.solutions().get(0).emission()).isCloseTo(320, within(1e-6));
        assertThat(result.solutions().get(8).emission()).isCloseTo(160, within(1e-6));
    }

    @Test
    void equalCostsLeaveOnlyTheCleanestSchedule() {
        StudyResult result =
                run(withStudy(STRAIGHT.replace("'linear': 50", "'linear': 10"), "'objective': 'cost-emission'"));

        assertThat(result.solutions())
                .singleElement()
                .satisfies(point -> assertThat(point.emission()).isCloseTo(160, within(1e-3)));
        assertThat(result.compromiseIndex()).isZero();
    }

    @Test
    void theProfitFrontBeatsThePapersSwarmAndCarriesItsIndices() {
        StudyResult result = run(Examples.request("profit-24h-as-computed"));

        List<Solution> front = result.solutions();
        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(front).hasSize(50).anyMatch(point -> point.cost() <= 692_096.93 && point.emission() <= 28_442.07);
        assertThat(front)
                .isSortedAccordingTo(Comparator.comparing(Solution::profit).reversed());
        assertThat(front.get(0).profit()).isCloseTo(27_178_259.66, within(30.0));
        Solution chosen = front.get(result.compromiseIndex());
        double emissionRatio = chosen.emission() / front.get(49).emission();
        assertThat(chosen.mcf())
                .isCloseTo(Math.hypot(emissionRatio, front.get(0).profit() / chosen.profit()), within(1e-12));
        assertThat(chosen.totalIndex())
                .isCloseTo(
                        Math.hypot(emissionRatio, chosen.cost() / front.get(0).cost()), within(1e-12));
        assertThat(front).allMatch(point -> point.mcf() >= chosen.mcf());
        assertThat(chosen.periods().stream().mapToDouble(PeriodResult::profit).sum())
                .isCloseTo(chosen.profit(), within(1e-4));
    }

    @Test
    void aFrontWithValvePointsRunsDownToTheLeastEmission() {
        StudyResult result = run(example(
                "dynamic-10x24",
                "{'study': {'objective': 'cost-emission', 'frontPoints': 6}, 'solver': {'effort': 0.03}}"));

        assertThat(result.solutions()).hasSize(6).allMatch(point -> point.gap() < 0.01);
        assertThat(result.solutions().get(5).emission()).isCloseTo(291_816.089, within(0.5));
    }

    @Test
    void fuzzyStandsInForARatioWithoutMeaning() {
        String clean = STRAIGHT.replace("'emission': {'linear': 1}", "'emission': {'linear': 0}");

        StudyResult result =
                run(withStudy(clean, "'objective': 'cost-emission', 'frontPoints': 3, 'compromise': 'ideal-ratio'"));

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("fuzzy rule"));
        assertThat(result.solutions()).allMatch(point -> point.totalIndex() == null);
    }

    @ParameterizedTest
    @CsvSource({"FUZZY, 1", "MAX_MIN, 2", "IDEAL_RATIO, 3"})
    void eachRulePicksItsOwnPoint(CompromiseRule rule, int expected) {
        // Memberships (1, 0), (0.9, 0.5), (0.65, 0.65), (0, 1). Cost varies by 1 %, and emission doubles.
        List<Evaluation> front = List.of(totals(1000, 20), totals(1001, 15), totals(1003.5, 13.5), totals(1010, 10));

        assertThat(new TradeOff(front, Objective.COST_EMISSION).compromise(rule))
                .isEqualTo(expected);
    }

    private static Evaluation totals(double cost, double emission) {
        return new Evaluation(cost, emission, null, List.of());
    }

    private static String withStudy(String request, String fields) {
        return request.replaceFirst("\\{", "{'study': {" + fields + "}, ");
    }
}
