package dev.windlass.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated accuracies, against closed forms that reach further into the tails than a simulation can. */
class AccuracyTest {
    private static final double INDEPENDENT = 5e-5;
    private static final double CORRELATED = 1e-3;

    /** The Irwin-Hall distribution of a sum of uniform variables, in exact arithmetic. */
    private static double uniformSumBelow(int count, double value) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal x = new BigDecimal(value, new MathContext(9));
        BigInteger choices = BigInteger.ONE;
        for (int k = 0; k <= value && k <= count; k++) {
            sum = sum.add(x.subtract(BigDecimal.valueOf(k)).pow(count).multiply(new BigDecimal(choices)));
            choices = choices.multiply(BigInteger.valueOf(k - count)).divide(BigInteger.valueOf(k + 1));
        }
        BigDecimal factorial = IntStream.rangeClosed(1, count)
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        return sum.divide(factorial, MathContext.DECIMAL64).doubleValue();
    }

    private static void assertUniformSum(int count, double correlation, double probability, double accuracy) {
        Weather weather = new Weather().correlated(correlation);
        IntStream.range(0, count).forEach(i -> weather.plant(1, 1, 1));
        Allowances allowances = weather.allowances(probability);
        double mw = allowances.allowanceMw().at(0);
        double fromNearerEnd = probability < 0.5 ? mw : count - mw;
        assertThat(Math.min(probability, 1 - probability))
                .isBetween(
                        uniformSumBelow(count, fromNearerEnd - accuracy * count),
                        uniformSumBelow(count, fromNearerEnd + accuracy * count));
        assertThat(allowances.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2,1e-14",
        "2,1e-6",
        "2,0.5",
        "3,0.999999",
        "20,1e-30",
        "20,1e-8",
        "20,0.3",
        "20,0.999999999999",
        "200,1e-12",
        "200,1e-8",
        "200,0.05",
        "200,0.99999"
    })
    void independentSumsHoldInBothTails(int count, double probability) {
        assertUniformSum(count, 0, probability, INDEPENDENT);
    }

    @ParameterizedTest
    @CsvSource({"2,1e-5", "2,0.5", "3,0.9999", "20,1e-7", "20,1e-4", "20,0.3", "20,0.999999", "200,1e-6", "200,0.05"})
    void theCopulaAtAlmostNoCorrelationDoesToo(int count, double probability) {
        assertUniformSum(count, 1e-9, probability, CORRELATED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.15, 0.25, 0.5, 0.63, 0.64, 0.999})
    void twoIdenticalFarmsAtCorrelationOneAreOneOfTwiceTheSize(double probability) {
        assertThat(new Weather().farm(150).farm(150).correlated(1).allowanceMw(probability))
                .isCloseTo(new Weather().farm(300).allowanceMw(probability), within(CORRELATED * 300));
    }

    @ParameterizedTest
    @CsvSource({
        "2.5,2,1e-7",
        "2.5,2,0.4",
        "0.3,0.2,0.4",
        "0.05,8,0.99",
        "400,900,1e-9",
        "400,900,0.9999",
        "1e6,1e6,0.1",
        "0.01,0.01,0.5",
        "30,0.02,0.01"
    })
    void plantsAtCorrelationOneFollowTheirOwnQuantiles(double alpha, double beta, double probability) {
        double share = new BetaDistribution(alpha, beta, 1e-12).inverseCumulativeProbability(probability);
        assertThat(new Weather()
                        .plant(70, alpha, beta)
                        .plant(30, alpha, beta)
                        .correlated(1)
                        .allowanceMw(probability))
                .isCloseTo(100 * share, within(CORRELATED * 100));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.5, 0.999})
    void mirroredPlantsAtCorrelationMinusOneAddUpToAConstant(double probability) {
        assertThat(new Weather().plant(50, 2, 5).plant(50, 5, 2).correlated(-1).allowanceMw(probability))
                .isCloseTo(50, within(CORRELATED * 100));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.3, 0.999})
    void manyTinySourcesBesideAHugeOneAddTheirMean(double probability) {
        Weather weather = new Weather().plant(1000, 1, 1);
        IntStream.range(0, 199).forEach(i -> weather.plant(0.01, 1, 4));
        assertThat(weather.allowanceMw(probability))
                .isCloseTo(1000 * probability + 199 * 0.002, within(INDEPENDENT * 1002));
    }

    @Test
    void aTinyPlantSmearsTheStillnessOfAHugeFarm() {
        double still = 1 - Math.exp(-Math.pow(5.0 / 15, 1.7)) + Math.exp(-Math.pow(3, 1.7));
        assertThat(new Weather().farm(1000).plant(0.5, 1, 1).allowanceMw(0.8 * still))
                .isCloseTo(0.4, within(INDEPENDENT * 1000));
    }

    @Test
    void nearlyCertainSourcesAddUpLikeNormalVariables() {
        Weather weather = new Weather();
        IntStream.range(0, 10).forEach(i -> weather.plant(10, 5e5, 5e5));
        double deviation = 10 * Math.sqrt(10 * 0.25 / (1e6 + 1));
        assertThat(weather.allowanceMw(1e-6)).isCloseTo(50 - 4.753424 * deviation, within(INDEPENDENT * 100));
    }
}
