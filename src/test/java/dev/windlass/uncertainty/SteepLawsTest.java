package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Tolerances;
import dev.windlass.testing.Studies;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stated probabilities hold to 2 % of themselves, where a sliver of output carries much of the probability. */
class SteepLawsTest {
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void noRiskOfIndependentSourcesIsUnderstated(@ForAll long seed) {
        holdToQuadrature(seed, false, 5e-5, 1e-8);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void noRiskOfCorrelatedSourcesIsUnderstated(@ForAll long seed) {
        holdToQuadrature(seed, true, 1e-3, 1e-6);
    }

    private static void holdToQuadrature(long seed, boolean correlated, double accuracy, double leastHeld) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        SteepPair truth = new SteepPair(random, correlated);
        DispatchCase dispatchCase = truth.dispatchCase();
        double asked = SteepPair.pick(random, 1e-5, 1e-3, 0.01, 0.01, 0.05, 0.1, 0.3, 0.6, 0.9);
        double accuracyMw = accuracy * truth.capacityMw();

        Allowances allowances = Allowances.of(dispatchCase, Weather.chance(asked), () -> false);

        double allowanceMw = allowances.allowanceMw().at(0);
        double stated = allowances.shortfallProbability(0, allowanceMw);
        assertThat(stated).isLessThanOrEqualTo(asked);
        assertThat(truth.below(allowanceMw - 1e-11))
                .as("%s", truth)
                .isLessThan(stated + 0.02 * Math.max(stated, leastHeld));
        assertThat(truth.below(allowanceMw + accuracyMw)).as("%s", truth).isGreaterThan(0.997 * asked);
        for (int k = 0; k < 6; k++) {
            double mw = truth.nearSpikeMw(random);
            stated = allowances.shortfallProbability(0, mw);
            assertThat(truth.below(mw - Tolerances.MW))
                    .as("%s", truth)
                    .isLessThan(stated + 0.02 * Math.max(stated, leastHeld));
            // Nor is it safe by being useless: it is that of an output nearby.
            assertThat(stated).as("%s", truth).isLessThan(1.02 * truth.below(mw + 4 * accuracyMw) + 1e-4);
        }
    }

    /** Up to the least peak, n plants of Beta(α, 1) have Dirichlet's {@code Γ(1 + α)ⁿ·w^(nα) / Γ(1 + nα)}. */
    @ParameterizedTest
    @CsvSource({"2,0.3,0,0.001", "2,0.1,0,0.1", "5,0.1,0,0.01", "30,0.02,0,0.01", "2,0.3,1e-9,0.001", "5,0.1,1e-9,0.01"
    })
    void dimPlantsFollowDirichletsIntegral(int count, double alpha, double correlation, double asked) {
        Weather weather = new Weather().correlated(correlation);
        IntStream.range(0, count).forEach(i -> weather.plant(100, alpha, 1));
        double factor = Math.exp(count * LogGamma.value(1 + alpha) - LogGamma.value(1 + count * alpha));

        Allowances allowances = weather.allowances(asked);

        double allowanceMw = allowances.allowanceMw().at(0);
        assertThat(factor * Math.pow(allowanceMw / 100, count * alpha)).isCloseTo(asked, withinPercentage(2));
        for (double mw : new double[] {3 * allowanceMw, 1}) {
            assertThat(allowances.shortfallProbability(0, mw))
                    .isCloseTo(factor * Math.pow(mw / 100, count * alpha), withinPercentage(2));
        }
    }

    /** Both forecasts stand still from P0.01 to P60, and at a correlation of −0.7 they do so together a quarter of the time. */
    @Test
    void theDoubtBelowAPointMassIsNotCarriedOverIt() {
        String still =
                "{'id': '%s', 'capacityMw': 50, 'quantiles': [{'probability': 1e-4, 'mw': %2$s}, {'probability': 0.6, 'mw': %2$s}]}";
        DispatchCase dispatchCase = Studies.request("""
                {'case': {'demandMw': 1, 'units': [{'id': 'G', 'minMw': 0, 'maxMw': 1, 'cost': {}}],
                  'forecasts': [%s, %s], 'correlation': [[1, -0.7], [-0.7, 1]]}, 'study': {'renewables': 'expected'}}""".formatted(still.formatted("A", 15), still.formatted("B", 0)))
                .dispatchCase();

        assertThat(Forecast.of(dispatchCase).cdf(0).below(15.001)).isCloseTo(0.25, withinPercentage(2));
    }

    /** Beta(1, 0.01) is within 1e-16 of its peak with probability 0.69, and yet always falls short of it. */
    @ParameterizedTest
    @CsvSource({"0.1", "0.5", "0.9"})
    void aPlantThatIsNearlyAlwaysAtItsPeakIsNotCountedOnInFull(double asked) {
        Allowances allowances = new Weather().plant(100, 1, 0.01).allowances(asked);

        double mw = allowances.allowanceMw().at(0);
        double truth = 1 - Math.pow(1 - mw / 100, 0.01);
        assertThat(truth).isLessThan(1.000001 * asked);
        assertThat(allowances.shortfallProbability(0, mw)).isCloseTo(truth, withinPercentage(0.01));
        assertThat(mw).isGreaterThan(99.99);
    }
}
