package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.internal.check.Review;
import dev.windlass.model.json.Json;
import dev.windlass.solver.Dispatch;
import dev.windlass.testing.Studies;
import dev.windlass.uncertainty.Allowances;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortfallsTest {
    /** Uniform sunshine of up to 100 MW: 40 MW may be counted on, and the demand takes only 10. */
    /** The tiny second plant takes the closed form away. */
    private static final Request REQUEST = Studies.request(Studies.twoUnits(
                    "'demandMw': [10], 'solarPlants': [{'id': 'S', 'peakMw': 100, 'betaAlpha': 1, 'betaBeta': 1},"
                            + " {'id': 'T', 'peakMw': 1e-8, 'betaAlpha': 1, 'betaBeta': 1}]",
                    "",
                    "")
            .replaceFirst("\\{", "{'study': {'shortfallProbability': 0.4}, "));

    @Test
    void aCurtailedPeriodStatesItsOwnSmallerRisk() {
        PeriodResult period = Studies.run(REQUEST).solutions().get(0).periods().get(0);

        assertThat(period.allowanceMw()).isCloseTo(40, within(1e-6));
        assertThat(period.shortfallProbability()).isCloseTo(0.1, within(1e-6));
    }

    @Test
    void onceStoppedItErrsOnTheSafeSideAndSaysSo() {
        Allowances allowances = Allowances.of(REQUEST.dispatchCase(), REQUEST.study(), () -> false);
        OperatingRules rules = OperatingRules.of(REQUEST.study(), allowances.allowanceMw());
        Dispatch curtailed = new Dispatch(new double[][] {{0, 0}}, new double[] {10});
        Review review = Review.of(REQUEST.dispatchCase(), rules, curtailed.toSchedule());
        Shortfalls shortfalls =
                new Shortfalls(List.of(CheckedPoint.of(REQUEST, curtailed, review, 0)), allowances, rules, () -> true);
        assertThat(shortfalls.of(0, 0)).isCloseTo(0.4, within(1e-6));
        assertThat(shortfalls.uncovered(0, 0))
                .as("200 MW of headroom cover anything")
                .isZero();
        assertThat(shortfalls.warning()).isPresent();

        allowances.shortfallProbability(0, 20);
        Shortfalls atHand =
                new Shortfalls(List.of(CheckedPoint.of(REQUEST, curtailed, review, 0)), allowances, rules, () -> true);
        assertThat(atHand.of(0, 0)).as("once the distribution is known").isCloseTo(0.1, within(1e-6));
    }

    /** The units give 195 of their 200 MW, so a shortfall outruns them when the sun gives less than 35 MW. */
    @Test
    void thinHeadroomIsPointedOutAndNeverUnderstated() {
        Request thin = Studies.request(Json.MAPPER.writeValueAsString(REQUEST).replace("[10]", "[235]"));
        StudyResult result = Studies.run(thin);
        PeriodResult period = result.solutions().get(0).periods().get(0);
        assertThat(period.headroomMw()).isCloseTo(5, within(1e-6));
        assertThat(period.uncoveredProbability()).isCloseTo(0.35, within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("0.35 in period 1", "5 MW of headroom");

        Allowances allowances = Allowances.of(thin.dispatchCase(), thin.study(), () -> false);
        OperatingRules rules = OperatingRules.of(thin.study(), allowances.allowanceMw());
        Dispatch dispatch = new Dispatch(new double[][] {{100, 95}}, new double[] {40});
        Review review = Review.of(thin.dispatchCase(), rules, dispatch.toSchedule());
        Shortfalls stopped =
                new Shortfalls(List.of(CheckedPoint.of(thin, dispatch, review, 0)), allowances, rules, () -> true);
        assertThat(stopped.uncovered(0, 0)).isCloseTo(0.4, within(1e-6));
        assertThat(stopped.warning()).isPresent();
    }
}
