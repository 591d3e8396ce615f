package dev.windlass.solver.papers;

import static dev.windlass.solver.papers.Trials.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Request;
import dev.windlass.study.Outcome;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Khorramdel et al. 2014 solve ELD-EQ in closed form (eqs. 19 and 23), which holds while no limit binds. */
class ClosedFormTest {
    private static final double[] LINEAR = {16.19, 17.26, 16.60, 16.50};
    private static final double[] QUADRATIC = {0.0048, 0.0031, 0.0200, 0.0211};

    @ParameterizedTest
    @CsvSource({"700, 0.2", "1000, 0.3", "1300, 0.55"})
    void autoMatchesTheClosedForm(double demandMw, double probability) {
        String units = IntStream.range(0, LINEAR.length)
                .mapToObj(i -> "{'id':'G%s','minMw':0,'maxMw':1000,'cost':{'linear':%s,'quadratic':%s}}"
                        .formatted(i, LINEAR[i], QUADRATIC[i]))
                .collect(Collectors.joining(","));
        Request request = json(Request.class, """
                'case': {'demandMw': [%s], 'losses': {'b00Mw': 50}, 'units': [%s], 'windFarms': [
                  {'id': 'W', 'ratedMw': 100, 'cutInMps': 5, 'ratedMps': 15, 'cutOutMps': 45, 'weibullShape': [1.7], 'weibullScaleMps': [15]}]},
                'study': {'shortfallProbability': %s, 'curtailment': false}, 'solver': {'gap': 1e-11}""".formatted(demandMw, units, probability));
        double logarithm = Math.log(1 + Math.exp(-Math.pow(45 / 15.0, 1.7)) - probability);
        double windMw = 100 * (15 * Math.pow(-logarithm, 1 / 1.7) - 5) / (15 - 5);
        double ratios = IntStream.range(0, LINEAR.length)
                .mapToDouble(i -> LINEAR[i] / QUADRATIC[i])
                .sum();
        double price = (2 * (demandMw + 50 - windMw) + ratios)
                / Arrays.stream(QUADRATIC).map(c -> 1 / c).sum();
        double[] unitsMw = IntStream.range(0, LINEAR.length)
                .mapToDouble(i -> (price - LINEAR[i]) / (2 * QUADRATIC[i]))
                .toArray();

        StudyResult result = Study.run(request, StudyListener.NONE);

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        PeriodResult period = result.solutions().get(0).periods().get(0);
        assertThat(period.renewableMw()).isCloseTo(windMw, within(1e-6));
        assertThat(period.unitsMw().toArray()).containsExactly(unitsMw, within(1e-3));
        assertThat(period.marginalPricePerMwh()).isCloseTo(price, within(1e-4));
    }
}
