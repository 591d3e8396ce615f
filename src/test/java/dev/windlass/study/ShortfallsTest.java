package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Studies;
import dev.windlass.uncertainty.Allowances;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortfallsTest {
    /** Uniform sunshine of up to 100 MW: 40 MW may be counted on, and the demand takes only 10. */
    private static final Request REQUEST = Studies.request(Studies.twoUnits(
                    "'demandMw': [10], 'solarPlants': [{'id': 'S', 'peakMw': 100, 'betaAlpha': 1, 'betaBeta': 1}]",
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
        FrontPoint curtailed = new FrontPoint(new Dispatch(new double[][] {{0, 0}}, new double[] {10}), 0, 0, 0);

        Shortfalls shortfalls = new Shortfalls(
                List.of(CheckedPoint.of(REQUEST, rules, Problem.of(REQUEST.dispatchCase(), rules), curtailed, 0)),
                allowances,
                rules,
                () -> true);

        assertThat(shortfalls.of(0, 0)).isCloseTo(0.4, within(1e-6));
        assertThat(shortfalls.warning()).isPresent();
    }
}
