package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.WindFarm;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowancesTest {
    private static double faster(double speed) {
        return Math.exp(-Math.pow(speed / 15, 1.7));
    }

    private static final double AT_ZERO = 1 - faster(5) + faster(45);
    private static final double AT_RATED = faster(15) - faster(45);

    @Test
    void oneFarmGivesTheWindOfThe2011Paper() {
        assertThat(new Weather().farm(300).allowanceMw(0.4)).isCloseTo(152.217, within(5e-4));
    }

    @Test
    void twoFarmsKeepThePointMassesThatThe2013PaperDrops() {
        Allowances allowances = new Weather().farm(150).farm(150).allowances(0.4);
        assertThat(allowances.allowanceMw().at(0)).isCloseTo(152.03, within(0.01));
        assertThat(allowances.shortfallProbability(0, 220)).isCloseTo(0.649, within(5e-4));
        assertThat(allowances.warnings()).isEmpty();
    }

    @Test
    void anAllowanceAtRatedPowerDoesNotCountRatedPowerAsAShortfall() {
        Allowances allowances = new Weather().farm(150).allowances(0.9);
        assertThat(allowances.allowanceMw().at(0)).isEqualTo(150);
        assertThat(allowances.shortfallProbability(0, 150 + 1e-9)).isCloseTo(1 - AT_RATED, within(1e-12));
        assertThat(allowances.shortfallProbability(0, 150.01)).isEqualTo(1);
    }

    @Test
    void anAllowanceCanSitWhereOneFarmIsRatedAndTheOtherStill() {
        Weather weather = new Weather().farm(150).farm(150);
        OutputCdf cdf = Forecast.of(weather.build()).cdf(0);
        assertThat(cdf.pointMassesMw(1e-3)).containsExactly(0, 150, 300);
        assertThat(cdf.atMost(150) - cdf.below(150)).isCloseTo(2 * AT_ZERO * AT_RATED, within(1e-12));
        Allowances allowances = weather.allowances(cdf.below(150) + 0.05);
        assertThat(allowances.allowanceMw().at(0)).isEqualTo(150);
        assertThat(allowances.shortfallProbability(0, 150)).isCloseTo(cdf.below(150), within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void ratingsThatDoNotAddUpExactlyStillMakeOnePointMass(double correlation) {
        Allowances allowances = new Weather()
                .farm(0.1)
                .farm(0.2)
                .farm(0.3)
                .farm(0.7)
                .correlated(correlation)
                .allowances(0.9999);
        assertThat(allowances.allowanceMw().at(0)).isCloseTo(1.3, within(1e-12));
        assertThat(allowances.shortfallProbability(0, 1.3)).isLessThan(1 - 0.99 * Math.pow(AT_RATED, 4));
    }

    @Test
    void oneWarningNamesAllPeriodsThatAreCalmTooOften() {
        WindFarm farm = new WindFarm("W", 100, 5, 15, 45, Series.of(1.7), Series.of(5, 15, 6));
        Allowances allowances = new Weather().periods(3).with(farm).allowances(0.2);
        assertThat(allowances.allowanceMw().at(0)).isZero();
        assertThat(allowances.allowanceMw().at(1)).isPositive();
        assertThat(allowances.shortfallProbability(0, 0)).isZero();
        assertThat(allowances.warnings()).singleElement().asString().contains("periods 1, 3", "0.6321206");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void severalFarmsWarnToo(double correlation) {
        for (double probability : new double[] {0, 1e-30, 0.01}) {
            Allowances allowances =
                    new Weather().farm(100).farm(50).correlated(correlation).allowances(probability);
            assertThat(allowances.allowanceMw().at(0)).isZero();
            assertThat(allowances.warnings()).singleElement().asString().contains("no renewable output");
        }
    }

    @Test
    void nightsNeedNoWarningAndNoShapes() {
        SolarPlant plant = SolarPlant.of("S", Series.of(0, 40, 60), Series.of(0, 1, 1), Series.of(0, 1, 1));
        Allowances allowances = new Weather().periods(3).with(plant).allowances(0.25);
        assertThat(allowances.allowanceMw().toArray()).containsExactly(new double[] {0, 10, 15}, within(1e-9));
        assertThat(allowances.warnings()).isEmpty();
    }

    @Test
    void withoutRenewablesNothingIsAllowedOrAtRisk() {
        Allowances allowances = Allowances.of(new Weather().periods(2).build(), Weather.expected(), () -> true);
        assertThat(allowances.allowanceMw().toArray()).containsExactly(0, 0);
        assertThat(allowances.shortfallProbability(1, 0)).isZero();
    }

    @Test
    void theExpectedPolicyShowsItsTrueShortfallProbability() {
        Allowances allowances = Allowances.of(new Weather().plant(90, 2, 1).build(), Weather.expected(), () -> false);
        assertThat(allowances.allowanceMw().at(0)).isCloseTo(60, within(1e-12));
        assertThat(allowances.shortfallProbability(0, 60)).isCloseTo(4.0 / 9, within(1e-12));
        assertThat(allowances.shortfallProbability(0, 30)).isCloseTo(1.0 / 9, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void noOutputUpToTheAllowanceIsRiskierThanAsked(double correlation) {
        Allowances allowances =
                Weather.random(5, 3, 1, 4).correlated(correlation).allowances(0.1);
        for (int t = 0; t < 4; t++) {
            for (double less : new double[] {0, 1e-7, 1e-5, 1e-3, 1}) {
                assertThat(allowances.shortfallProbability(
                                t, allowances.allowanceMw().at(t) - less))
                        .isBetween(0.09, 0.1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void anotherProbabilityGivesWhatItsOwnStudyWouldOnAnyNumberOfThreads(double correlation) throws Exception {
        Weather weather = Weather.random(6, 3, 1, 12).correlated(correlation);
        Series first = weather.allowances(0.1).allowanceAt(0.97);
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertThat(pool.submit(() -> weather.allowances(0.97).allowanceMw()).get())
                    .isEqualTo(first);
            pool.shutdown();
        }
    }

    @Test
    void periodsWithTheSameWeatherAreComputedOnce() {
        Weather weather = new Weather().farm(100).plant(50, 2, 3);
        assertThat(checksForStopping(weather.periods(1000).build()))
                .isEqualTo(checksForStopping(weather.periods(1).build()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void stoppingEndsTheWorkWithinAPeriodButLeavesRisksReadable(double correlation) {
        DispatchCase dispatchCase =
                Weather.random(7, 4, 0, 1).correlated(correlation).build();
        AtomicInteger checks = new AtomicInteger();
        assertThatThrownBy(() -> Allowances.of(dispatchCase, Weather.chance(0.2), () -> checks.incrementAndGet() > 2))
                .isInstanceOf(CancellationException.class);
        checks.set(Integer.MIN_VALUE);
        Allowances allowances = Allowances.of(dispatchCase, Weather.chance(0.2), () -> checks.get() == 0);
        checks.set(0);
        assertThat(allowances.shortfallProbability(0, allowances.allowanceMw().at(0) / 2))
                .isStrictlyBetween(0.0, 0.2);
    }

    private static int checksForStopping(DispatchCase dispatchCase) {
        AtomicInteger checks = new AtomicInteger();
        Allowances.of(dispatchCase, Weather.chance(0.2), () -> checks.incrementAndGet() < 0);
        return checks.get();
    }
}
