package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import dev.windlass.model.DispatchCase;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AgainstSimulationTest {
    private static final int DRAWS = 300_000;

    static Stream<Named<Weather>> mixes() {
        return Stream.of(
                named("one farm", new Weather().farm(120, 2.2, 30)),
                named("one plant", new Weather().plant(80, 0.6, 1.4)),
                named("three farms", Weather.random(1, 3, 0, 1)),
                named("more point masses than are kept", Weather.random(2, 19, 0, 1)),
                named("wind and sun", Weather.random(3, 4, 3, 1)),
                named(
                        "odd shapes",
                        new Weather()
                                .farm(100, 0.3, 9)
                                .farm(40, 60, 11)
                                .plant(30, 0.2, 0.3)
                                .plant(0.02, 50, 2)),
                named("correlated farms", Weather.random(4, 3, 0, 1).correlated(0.7)),
                named("opposed farms", new Weather().farm(150).farm(150).correlated(-0.95)),
                named(
                        "storms that cut out",
                        new Weather().farm(100, 2, 40).farm(70, 3, 35).correlated(0.8)),
                named(
                        "a chain of wind and sun",
                        Weather.random(5, 8, 4, 1).correlated((i, j) -> Math.pow(0.8, Math.abs(i - j)))),
                named("sun against wind", Weather.random(6, 2, 2, 1).correlated((i, j) -> i < 2 == j < 2 ? 0.8 : -0.5)),
                named("a matrix of rank two", Weather.random(7, 3, 2, 1).correlated((i, j) -> Math.cos(i - j))),
                named(
                        "a correlated night",
                        new Weather().farm(100).farm(60).plant(0, 2, 2).correlated(0.4)));
    }

    @ParameterizedTest
    @MethodSource("mixes")
    void allowancesMeansAndDistributionsAgree(Weather weather) {
        DispatchCase dispatchCase = weather.build();
        double[] outputs = Simulation.outputsMw(dispatchCase, 0, DRAWS);
        Forecast forecast = Forecast.of(dispatchCase);
        double capacity = forecast.capacityMw(0);
        double slack = forecast.accuracyMw(0) + 1e-9;
        for (double probability : new double[] {0.002, 0.05, 0.3, 0.6, 0.98}) {
            Allowances allowances = weather.allowances(probability);
            double mw = allowances.allowanceMw().at(0);
            double noise = Simulation.noise(probability, DRAWS);
            double least = Simulation.shareBelow(outputs, mw - slack) - noise;
            assertThat(probability).isBetween(least, Simulation.shareBelow(outputs, mw + slack) + noise);
            assertThat(allowances.shortfallProbability(0, mw)).isBetween(least, probability);
            assertThat(allowances.warnings()).noneMatch(warning -> warning.contains("less accurate"));
        }
        double meanNoise = 2.5 * capacity / Math.sqrt(DRAWS);
        assertThat(forecast.meanMw(0))
                .isCloseTo(Arrays.stream(outputs).average().orElseThrow(), within(meanNoise));
        double belowMean = Simulation.shareBelow(outputs, forecast.meanMw(0));
        assertThat(Allowances.of(dispatchCase, Weather.expected(), () -> false)
                        .shortfallProbability(0, forecast.meanMw(0)))
                .isCloseTo(belowMean, within(Simulation.noise(belowMean, DRAWS) + 5e-4));
        OutputCdf cdf = forecast.cdf(0);
        for (int step = 0; step <= 20; step++) {
            double mw = capacity * step / 20;
            double below = Simulation.shareBelow(outputs, mw - 1e-9);
            double atMost = Simulation.shareBelow(outputs, mw + 1e-9);
            assertThat(cdf.below(mw)).isCloseTo(below, within(Simulation.noise(below, DRAWS) + 5e-4));
            assertThat(cdf.atMost(mw)).isCloseTo(atMost, within(Simulation.noise(atMost, DRAWS) + 5e-4));
            assertThat(cdf.expectedShortfallMw(mw))
                    .isCloseTo(
                            Arrays.stream(outputs)
                                    .map(r -> Math.max(0, mw - r))
                                    .average()
                                    .orElseThrow(),
                            within(meanNoise));
        }
    }
}
