package dev.windlass.solver.papers;

import static dev.windlass.solver.papers.Trials.json;
import static dev.windlass.solver.papers.Trials.run;
import static dev.windlass.solver.papers.Trials.solver;
import static dev.windlass.solver.papers.Trials.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.json.Json;
import dev.windlass.testing.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** Each algorithm, at its defaults, against its paper's figures and against known optima. */
class PaperFiguresTest {
    private static DispatchCase capped(String example, double emissionCapTotal) {
        ObjectNode tree = Json.MAPPER.valueToTree(Examples.request(example).dispatchCase());
        return Json.MAPPER.treeToValue(tree.put("emissionCapTotal", emissionCapTotal), DispatchCase.class);
    }

    @ParameterizedTest
    @CsvSource({
        "nspso-ls, 111510.91, 3935.80",
        "nsga2, 111721.40, 3968.81",
        "pso, 111510.91, 3935.80",
        "sqp, 111497.64, 3932.25"
    })
    void aFrontReachesTheEndsAndTheCompromiseOfThe2020Paper(String algorithm, double cost, double emission) {
        List<Evaluation> front = run("ten-unit-2000", "cost-emission", solver(algorithm));

        assertThat(front).hasSize(50);
        assertThat(front.get(0).cost()).isBetween(111497.63, cost);
        assertThat(front.get(49).emission()).isBetween(3932.24, emission);
        assertThat(front).anyMatch(point -> point.cost() < 113088.30 && point.emission() < 4227.12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.35})
    void nsga2BeatsBothEndsOfThe2013Paper(double fraction) {
        List<Evaluation> front =
                run("two-farms-as-printed", "cost-emission", solver("nsga2", "'paretoFraction':" + fraction));

        assertThat(front.get(0).cost()).isBetween(90084.60, 95264.98);
        assertThat(front.get(front.size() - 1).emission()).isBetween(9137.49, 9253.49);
    }

    @ParameterizedTest
    @CsvSource({"true, 793029, 804538.6", "false, 787697, 792400.2"})
    void theGaBeatsThe2011PaperWithAndWithoutRamps(boolean ramps, double bound, double printed) {
        OperatingRules rules = new OperatingRules(Series.of(152.217), true, ramps);

        List<Evaluation> best = run(
                Examples.request("dynamic-wind-10h").dispatchCase(),
                rules,
                study("cost"),
                solver("ga", "'effort':0.4"));

        assertThat(best)
                .singleElement()
                .satisfies(found -> assertThat(found.cost()).isBetween(bound, printed));
    }

    @ParameterizedTest
    @CsvSource({"pso, 30", "sqp, 0.01"})
    void bothOfKhorramdelsMethodsFindTheDaysBestProfit(String algorithm, double tolerance) {
        assertThat(run("profit-24h-as-computed", "profit", solver(algorithm))
                        .get(0)
                        .profit())
                .isCloseTo(27178259.66, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"profit-24h-as-computed, 27859.911, 699387.2736", "ten-unit-2000, 4168.39, 112950.2527"})
    void sqpReachesTheOptimumUnderACapOnTheTotal(String example, double cap, double optimum) {
        List<Evaluation> best =
                run(capped(example, cap), new OperatingRules(Series.of(0), true, true), study("cost"), solver("sqp"));

        assertThat(best.get(0).cost()).isCloseTo(optimum, withinPercentage(1e-4));
    }

    @Test
    void sqpFollowsBindingRampsToTheConvexOptimum() {
        assertThat(run("dynamic-10x24", "emission", solver("sqp")).get(0).emission())
                .isCloseTo(291816.089, withinPercentage(1e-4));
    }

    /** With A at x MW, the cost is 200 − x and the emission 100 + x, both from 100 to 200: either rule picks x = 50. */
    @ParameterizedTest
    @ValueSource(strings = {"pso", "sqp"})
    void aFrontOfThreePointsHoldsBothEndsAndThePapersCompromise(String algorithm) {
        DispatchCase two = json(DispatchCase.class, """
                'demandMw': [100], 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 1}, 'emission': {'linear': 2}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 2}, 'emission': {'linear': 1}}]""");

        List<Evaluation> front = run(
                two,
                new OperatingRules(Series.of(0), true, true),
                json(StudySettings.class, "'objective':'cost-emission','frontPoints':3"),
                solver(algorithm));

        assertThat(front.stream().mapToDouble(Evaluation::cost).toArray())
                .containsExactly(new double[] {100, 150, 200}, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ga", "pso", "sqp"})
    void renewablesAreSpiltWhereThatPays(String algorithm) {
        DispatchCase cheap = json(
                DispatchCase.class,
                "'demandMw': [80, 80], 'pricePerMwh': [30, 5], 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}}]");

        List<Evaluation> best = run(
                cheap,
                new OperatingRules(Series.of(50), true, true),
                study("profit"),
                solver(algorithm, "'iterations':50"));

        assertThat(best.get(0).profit()).isCloseTo(80 * 20 - 30 * 5, within(0.5));
    }
}
