package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sources one by one, as a network needs them. */
class SourcesTest {
    private static final int DRAWS = 40_000;

    @Test
    void twoUniformPlantsShareTheirAllowanceBySize() {
        // Pr(100·U + 50·V < w) = w²/10,000 up to 50 MW, so the allowance at 0.09 is 30 MW: a level of 0.2 for each.
        assertThat(parts(new Weather().plant(100, 1, 1).plant(50, 1, 1), 0.09))
                .containsExactly(new double[] {20, 10}, within(0.01));
    }

    @Test
    void eachPartIsItsSourcesQuantileAtOneLevel() {
        double[] parts = parts(new Weather().farm(150).plant(100, 1, 1).plant(80, 2, 1), 0.4);
        double level = parts[1] / 100;
        double speed = 5 + 10 * parts[0] / 150;

        assertThat(Math.pow(parts[2] / 80, 2)).isCloseTo(level, within(1e-7));
        assertThat(1 - Math.exp(-Math.pow(speed / 15, 1.7)) + Math.exp(-Math.pow(3, 1.7)))
                .isCloseTo(level, within(1e-7));
    }

    @Test
    void aFarmStaysOnItsPointMassWhileAPlantTakesTheRest() {
        Weather calm = new Weather().farm(10, 2, 4).plant(100, 1, 1);
        Weather gale = new Weather().farm(10, 4, 30).plant(100, 1, 1);

        assertThat(parts(calm, 0.3)).containsExactly(new double[] {0, calm.allowanceMw(0.3)}, within(1e-9));
        assertThat(parts(gale, 0.5)).containsExactly(new double[] {10, gale.allowanceMw(0.5) - 10}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.02, 0.3, 0.9, 0.999999})
    void thePartsAddUpToTheAllowance(double probability) {
        for (Weather weather : List.of(
                Weather.random(3, 2, 2, 2).plant(0, 1, 1).farm(1e-3),
                new Weather().farm(150).farm(150),
                new Weather().farm(1e4).plant(0.01, 0.1, 0.1).correlated(0.5))) {
            Allowances allowances = weather.allowances(probability);
            List<Vector> parts = allowances.sourceAllowancesMw();
            for (int t = 0; t < parts.size(); t++) {
                assertThat(Arrays.stream(parts.get(t).toArray()).min().orElseThrow())
                        .isNotNegative();
                assertThat(Arrays.stream(parts.get(t).toArray()).sum())
                        .isCloseTo(allowances.allowanceMw().at(t), within(1e-9));
            }
        }
    }

    @Test
    void underTheExpectedPolicyEachPartIsItsSourcesMean() {
        DispatchCase plants =
                new Weather().plant(100, 1, 3).plant(0, 1, 1).plant(60, 2, 1).build();

        assertThat(Allowances.of(plants, Weather.expected(), () -> false)
                        .sourceAllowancesMw()
                        .get(0)
                        .toArray())
                .containsExactly(new double[] {25, 0, 40}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.3, 0.7, 1})
    void drawsAddUpToTheSimulatedTotal(double correlation) {
        Weather weather = new Weather().farm(150, 1.7, 30).farm(80).plant(100, 2, 3);
        DispatchCase sources = (correlation == 0 ? weather : weather.correlated(correlation)).build();
        double[] simulated = Simulation.outputsMw(sources, 0, DRAWS);
        double[] drawn = draws(sources, 1).stream()
                .mapToDouble(draw -> Arrays.stream(draw).sum())
                .sorted()
                .toArray();

        for (double mw = 20; mw < 330; mw += 40) {
            double expected = Simulation.shareBelow(simulated, mw);
            assertThat(Simulation.shareBelow(drawn, mw))
                    .isCloseTo(expected, within(Simulation.noise(expected, DRAWS / 2)));
        }
    }

    @Test
    void drawsKeepTheSourcesApartAndRepeatWithTheirSeed() {
        DispatchCase opposed = new Weather()
                .plant(100, 1, 1)
                .plant(0, 1, 1)
                .plant(50, 1, 1)
                .correlated((i, j) -> i + j == 2 ? -1 : 0)
                .build();
        List<double[]> draws = draws(opposed, 7);

        assertThat(draws).allMatch(mw -> mw[1] == 0 && Math.abs(mw[0] / 100 + mw[2] / 50 - 1) < 1e-4);
        assertThat(draws(opposed, 7).get(99))
                .isEqualTo(draws.get(99))
                .isNotEqualTo(draws(opposed, 8).get(99));
    }

    private static double[] parts(Weather weather, double probability) {
        return weather.allowances(probability).sourceAllowancesMw().get(0).toArray();
    }

    private static List<double[]> draws(DispatchCase sources, long seed) {
        List<double[]> draws = new ArrayList<>();
        Forecast.of(sources).sample(0, DRAWS, seed, draw -> draws.add(draw.clone()));
        return draws;
    }
}
