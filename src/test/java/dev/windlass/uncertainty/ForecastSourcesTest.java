package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.internal.RenewableCostCurve;
import dev.windlass.model.internal.RenewableCosts;
import dev.windlass.testing.PlainWeather;
import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastSourcesTest {
    /** At least 10 MW, exactly 40 MW with probability 0.4, and at most 90 MW. */
    private static final double[] STEPPED = {0, 10, 0.2, 40, 0.5, 40, 0.6, 40, 1, 90};

    private static final String WIND_AND_SUN = """
            'windFarms': [{'id': 'W', 'ratedMw': 60, 'cutInMps': 3, 'ratedMps': 12, 'cutOutMps': 25, 'weibullShape': 2, 'weibullScaleMps': 9}],
            'solarPlants': [{'id': 'S', 'peakMw': 30, 'betaAlpha': 2, 'betaBeta': 1}],""";

    /** @param points probability and MW in turn */
    private static String forecast(String id, double capacityMw, double... points) {
        return IntStream.range(0, points.length / 2)
                .mapToObj(k -> "{'probability': " + points[2 * k] + ", 'mw': " + points[2 * k + 1] + "}")
                .collect(Collectors.joining(
                        ", ", "{'id': '" + id + "', 'capacityMw': " + capacityMw + ", 'quantiles': [", "]}"));
    }

    private static DispatchCase system(String fields, String... forecasts) {
        return Studies.request("{'case': {'demandMw': 1, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 1, 'cost': {}}], "
                        + fields + "'forecasts': [" + String.join(", ", forecasts)
                        + "]}, 'study': {'renewables': 'expected'}}")
                .dispatchCase();
    }

    private static Allowances allowances(DispatchCase system, double probability) {
        return Allowances.of(system, Weather.chance(probability), () -> false);
    }

    private static String correlation(int size, double between) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> i == j ? 1 : between)
                        .toList()
                        .toString())
                .collect(Collectors.joining(", ", "'correlation': [", "], "));
    }

    @ParameterizedTest
    @CsvSource({"0, 17, 0", "0.1, 32, 0.1", "0.2, 47, 0.2", "0.55, 47, 0.2", "0.8, 72, 0.8", "1, 109, 1"})
    void oneForecastBesideACertainOneIsExact(double probability, double mw, double shortfall) {
        Allowances allowances = allowances(
                system("", forecast("F", 100, STEPPED), "{'id': 'H', 'capacityMw': 9, 'mw': 7}"), probability);

        assertThat(allowances.allowanceMw().at(0)).isCloseTo(mw, within(1e-12));
        assertThat(allowances.shortfallProbability(0, mw)).isCloseTo(shortfall, within(1e-12));
        assertThat(allowances.warnings()).isEmpty();
    }

    @Test
    void aNightThatIsCertainlyDarkNeedsNoWarning() {
        Allowances allowances = allowances(system("", "{'id': 'Sun', 'capacityMw': 50, 'mw': 0}"), 0.1);

        assertThat(allowances.allowanceMw().at(0)).isZero();
        assertThat(allowances.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.02, 0.3, 0.5})
    void twoUniformForecastsAddUpToATriangle(double probability) {
        DispatchCase system = system("", forecast("F", 100, 0.5, 50), forecast("G", 150, 0, 20, 1, 120));

        assertThat(allowances(system, probability).allowanceMw().at(0))
                .isCloseTo(20 + 100 * Math.sqrt(2 * probability), within(5e-5 * 200));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 0.4, 0.7, 0.99})
    void forecastsThatMoveAsOneAddTheirQuantiles(double probability) {
        // The second leaps by 60 MW within a thousandth of probability.
        String leaping = forecast("G", 70, 0.1, 2, 0.6995, 2, 0.7005, 62);
        DispatchCase system = system(correlation(2, 1), forecast("F", 100, STEPPED), leaping);
        double first = allowances(system("", forecast("F", 100, STEPPED)), probability)
                .allowanceMw()
                .at(0);
        double second =
                allowances(system("", leaping), probability).allowanceMw().at(0);

        Allowances allowances = allowances(system, probability);

        assertThat(allowances.warnings()).isEmpty();
        assertThat(allowances.allowanceMw().at(0)).isCloseTo(first + second, within(1e-3 * 170));
        assertThat(allowances.sourceAllowancesMw().get(0).toArray())
                .containsExactly(new double[] {first, second}, within(1e-3 * 170));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void pointMassesInsideTheRangesMeetExactly(double between) {
        DispatchCase system = system(correlation(2, between), forecast("F", 100, STEPPED), forecast("G", 100, STEPPED));
        PlainWeather weather = new PlainWeather(system, 0, 100_000);

        Allowances allowances = allowances(system, 0.38);

        assertThat(allowances.allowanceMw().at(0)).isCloseTo(80, within(1e-9));
        assertThat(allowances.shortfallProbability(0, 80))
                .isCloseTo(weather.below(80 - 1e-9), within(weather.noise(0.3)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomMixturesAgreeWithPlainSimulation(int seed) {
        Random random = new Random(seed);
        String[] forecasts = IntStream.range(0, 1 + seed % 3)
                .mapToObj(k -> randomForecast("F" + k, random))
                .toArray(String[]::new);
        boolean laws = seed > 3;
        int size = forecasts.length + (laws ? 2 : 0);
        DispatchCase system = system(
                (laws ? WIND_AND_SUN : "") + (seed % 2 == 0 ? correlation(size, seed == 6 ? -0.3 : 0.6) : ""),
                forecasts);
        PlainWeather weather = new PlainWeather(system, 0, 100_000);
        Forecast forecast = Forecast.of(system);
        double slackMw = forecast.accuracyMw(0) + 1e-9;

        for (double probability : new double[] {0.01, 0.3, 0.8}) {
            Allowances allowances = allowances(system, probability);
            double mw = allowances.allowanceMw().at(0);
            assertThat(weather.below(mw - slackMw)).isLessThan(probability + weather.noise(probability));
            assertThat(weather.below(mw + slackMw)).isGreaterThan(probability - weather.noise(probability));
            assertThat(Arrays.stream(allowances.sourceAllowancesMw().get(0).toArray())
                            .sum())
                    .isCloseTo(mw, within(1e-7));
        }
        List<Double> drawn = new ArrayList<>();
        forecast.sample(
                0, 100_000, seed, outputs -> drawn.add(Arrays.stream(outputs).sum()));
        assertThat(forecast.meanMw(0))
                .isCloseTo(weather.mean(mw -> mw), within(weather.noise(mw -> mw)))
                .isCloseTo(
                        drawn.stream().mapToDouble(mw -> mw).average().orElseThrow(), within(weather.noise(mw -> mw)));
    }

    /** With ties, point masses at both ends, and now and then a tiny size. */
    private static String randomForecast(String id, Random random) {
        double stepMw = random.nextInt(4) == 0 ? 1e-4 : 1 + random.nextInt(30);
        double[] levels = random.ints(0, 21)
                .distinct()
                .limit(5)
                .sorted()
                .mapToDouble(k -> k / 20.0)
                .toArray();
        double[] mw = random.ints(5, 0, 5).sorted().mapToDouble(k -> k * stepMw).toArray();
        return forecast(
                id,
                4 * stepMw,
                IntStream.range(0, 10)
                        .mapToDouble(k -> (k % 2 == 0 ? levels : mw)[k / 2])
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"256, 4e-6", "2, 5e-5"})
    void theCostCurveLiesJustUnderTheTrueCost(int tangents, double accuracy) {
        OutputCdf output = Forecast.of(system("", forecast("F", 100, STEPPED))).cdf(0);

        RenewableCostCurve curve =
                new ShortfallTangents(output, 72.5, 100, new RenewableCosts(30, 5)).cost(tangents, 20);

        for (double mw = 0; mw <= 110; mw += 0.125) {
            double shortfall = uniformShortfall(mw, 10, 40) * 0.2
                    + Math.max(0, mw - 40) * 0.4
                    + uniformShortfall(mw, 40, 90) * 0.4;
            double cost = 30 * shortfall + 5 * (47 - mw + shortfall);
            boolean contact = mw <= 10 || mw == 40 || mw == 72.5 || mw >= 90;
            assertThat(cost - curve.value(mw))
                    .as("%s MW", mw)
                    .isBetween(-1e-9, contact ? 1e-9 : 35 * 100 * (mw < 72.5 ? accuracy : 5e-5));
        }
    }

    private static double uniformShortfall(double mw, double low, double high) {
        return mw >= high ? mw - (low + high) / 2 : Math.pow(Math.max(0, mw - low), 2) / (2 * (high - low));
    }
}
