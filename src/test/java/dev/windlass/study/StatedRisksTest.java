package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

/** The probabilities and warnings of whole results, on cases small enough to work out. */
class StatedRisksTest {

    /** By quadrature, this sum falls short of 9.49e-5 MW with probability 0.0098, and of 1.103e-4 MW with 0.0102. */
    @Test
    void aSteepSolarLawAllowsNextToNothing() {
        PeriodResult period = firstPeriod(Studies.run("""
                {'case': {'demandMw': 200, 'units': [{'id': 'G', 'minMw': 0, 'maxMw': 300, 'cost': {'linear': 20}}],
                  'windFarms': [{'id': 'W', 'ratedMw': 100, 'cutInMps': 3, 'ratedMps': 12, 'cutOutMps': 25,
                                 'weibullShape': 2, 'weibullScaleMps': 7}],
                  'solarPlants': [{'id': 'S', 'peakMw': 50, 'betaAlpha': 0.3, 'betaBeta': 2}],
                  'correlation': [[1, 0.3], [0.3, 1]]},
                 'study': {'shortfallProbability': 0.01}}"""));

        assertThat(period.renewableMw()).isBetween(9.49e-5, 1.103e-4);
        assertThat(period.shortfallProbability()).isCloseTo(0.01, withinPercentage(2));
    }

    /** Two plants of Beta(0.3, 1) and 100 MW fall short of w with probability Γ(1.3)²·(w/100)^0.6 / Γ(1.6). */
    @Test
    void theRiskBeyondTheHeadroomIsTrueWhereItRestsOnAKilowatt() {
        String plant = "{'id': '%s', 'peakMw': 100, 'betaAlpha': 0.3, 'betaBeta': 1}";
        PeriodResult period = firstPeriod(Studies.run("""
                {'case': {'demandMw': 100.001, 'units': [{'id': 'G', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 20}}],
                  'solarPlants': [%s, %s]}, 'study': {'shortfallProbability': 0.3}}""".formatted(plant.formatted("A"), plant.formatted("B"))));

        assertThat(period.uncoveredProbability()).isCloseTo(0.90144 * Math.pow(1e-5, 0.6), withinPercentage(2));
    }

    /** The sun is uniform up to 100 MW. Of the 50 MW counted on, the unit can make up 5. */
    @Test
    void thinHeadroomIsPointedOut() {
        StudyResult result = Studies.run("""
                {'case': {'demandMw': 145, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}}],
                  'solarPlants': [{'id': 'S', 'peakMw': 100, 'betaAlpha': 1, 'betaBeta': 1}]},
                 'study': {'shortfallProbability': 0.5}}""");

        assertThat(firstPeriod(result).cost()).isCloseTo(950, within(1e-6));
        assertThat(firstPeriod(result).uncoveredProbability()).isCloseTo(0.45, within(1e-9));
        assertThat(result.warnings()).singleElement().asString().contains("headroom");
    }

    private static PeriodResult firstPeriod(StudyResult result) {
        return result.solutions().get(0).periods().get(0);
    }
}
