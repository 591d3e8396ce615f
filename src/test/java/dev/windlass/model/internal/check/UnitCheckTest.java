package dev.windlass.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.Evaluation;
import dev.windlass.model.Figures;
import dev.windlass.model.internal.CostParts;
import dev.windlass.testing.Audits;
import dev.windlass.testing.Studies;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One unit of 20 to 100 MW that serves all demand, over half hours. A 0 in its outputs is off. */
class UnitCheckTest {
    private static final String RAMPS = "'rampUpMwPerHour': 20, 'rampDownMwPerHour': 30";

    private static Review review(String fields, String outputs, String study) {
        String request =
                "{'study': {%s}, 'case': {'periodMinutes': 30, 'demandMw': [%s], 'units': [{'id': 'A', 'minMw': 20, 'maxMw': 100, 'cost': {'constant': 100, 'linear': 10}, 'emission': {'constant': 4}, %s}]}}"
                        .formatted(study, outputs.replace(' ', ','), fields.replace("RAMPS", RAMPS));
        return Audits.review(
                request,
                Stream.of(outputs.split(" "))
                        .map(mw -> "{'unitsMw': [" + mw + "], 'unitsOn': [" + !mw.equals("0") + "]}")
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RAMPS, 'availableMw': [100, 0, 100]                                                | 100 0 30   |
            RAMPS, 'availableMw': [100, 0, 100]                                                | 100 0 33   | ramp-up 2 3
            'availableMw': [60, 0]                                                             | 64 0       | available-output 0 4
            'availableMw': [100, 100]                                                          | 50 0       | unit-state 1 0.5
            'requiredMw': [0, 40], 'commitment': {'initiallyOn': true}                         | 0 0        | required-output 1 40
            'requiredMw': [40]                                                                 | 39.999995  |
            'requiredMw': [40]                                                                 | 39.5       | required-output 0 0.5
            RAMPS, 'commitment': {'initiallyOn': false}                                        | 30 35 0    |
            RAMPS, 'commitment': {'initiallyOn': false}                                        | 31 35 0    | ramp-up 0 1
            RAMPS, 'commitment': {'initiallyOn': false}                                        | 30 37 0    | ramp-down 2 2
            RAMPS, 'initialMw': 40, 'commitment': {'initiallyOn': true}                        | 0          | ramp-down 0 5
            RAMPS, 'commitment': {'initiallyOn': true, 'stopLimitMw': 20}                      | 0          |
            'initialMw': 40, 'commitment': {'initiallyOn': true, 'stopLimitMw': 25}            | 0          | stop-limit 0 15
            'commitment': {'initiallyOn': false, 'startLimitMw': 40, 'stopLimitMw': 30}        | 41 90 30 0 | start-limit 0 1
            'commitment': {'initiallyOn': false, 'startLimitMw': 40, 'stopLimitMw': 30}        | 35 0 40 90 | stop-limit 0 5
            'commitment': {'initiallyOn': true, 'initialHours': 0.25, 'minUpHours': 1}         | 50 0       | minimum-up-time 1 0.25
            'commitment': {'initiallyOn': true, 'initialHours': 0.5, 'minUpHours': 1}          | 50 0 50    |
            'commitment': {'initiallyOn': false, 'initialHours': 9, 'minUpHours': 1}           | 50 0       | minimum-up-time 1 0.5
            'commitment': {'initiallyOn': true, 'minDownHours': 1.2}                           | 0 0 50     | minimum-down-time 2 0.2
            'commitment': {'initiallyOn': false, 'minDownHours': 1.2}                          | 50 0 0 0 50 |
            'availableMw': [100, 0], 'commitment': {'initiallyOn': false, 'minUpHours': 5, 'stopLimitMw': 20} | 90 0 |
            'availableMw': [0, 100], 'commitment': {'initiallyOn': true, 'minDownHours': 1}    | 0 50       | minimum-down-time 1 0.5
            """)
    void findsExactlyWhatIsBroken(String fields, String outputs, @Nullable String broken) {
        assertThat(Audits.brief(review(fields, outputs, "").violations()))
                .isEqualTo(broken == null ? List.of() : List.of(broken));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'availableMw': [70, 0, 100]                                                 | 50 0 50 | 20 0 50
            RAMPS, 'initialMw': 46                                                      | 50 40   | 6 10
            RAMPS, 'initialMw': 46, 'maxReserveMw': 18                                  | 50 40   | 6 18
            RAMPS, 'commitment': {'initiallyOn': false}                                 | 23      | 7
            'commitment': {'initiallyOn': false, 'startLimitMw': 40, 'stopLimitMw': 30} | 35 50 28 0 | 5 50 2 0
            """)
    void headroomIsTheLeastOfCeilingRampAndOffer(String fields, String outputs, String headrooms) {
        Review review = review(fields, outputs, "");
        assertThat(IntStream.range(0, outputs.split(" ").length)
                        .mapToObj(t -> Figures.plain(review.period(t).headroomMw())))
                .containsExactly(headrooms.split(" "));
    }

    @Test
    void withoutRampsOnlyTheCeilingCounts() {
        Review review = review(
                "RAMPS, 'initialMw': 90, 'commitment': {'initiallyOn': true, 'stopLimitMw': 20}",
                "0 60",
                "'ramps': false");
        assertThat(review.violations()).isEmpty();
        assertThat(review.period(1).headroomMw()).isEqualTo(40);
    }

    /** Starts after 1.5 h, 0.5 h and 1 h off. The last time off begins with an outage, which is no stop. */
    @Test
    void startsCostByTheHoursOffAndAnOffUnitCostsNothing() {
        Review review = review("""
                'availableMw': [100, 100, 100, 100, 0, 100, 100],
                'commitment': {'initiallyOn': false, 'initialHours': 1, 'stopCost': 7, 'startEmission': 3, 'startCosts': [
                  {'afterHoursOff': 0.75, 'cost': 1000}, {'afterHoursOff': 1, 'cost': 2000}, {'afterHoursOff': 1.5, 'cost': 4000}]}""", "0 50 0 50 0 0 50", "");
        assertThat(review.violations()).isEmpty();
        assertThat(review.costs()).isEqualTo(new CostParts(900, 7000, 7, 0, 0, 0, 0, 0));
        assertThat(review.evaluation().periods())
                .extracting(Evaluation.Period::cost)
                .containsExactly(0.0, 4300.0, 7.0, 1300.0, 0.0, 0.0, 2300.0);
        assertThat(review.evaluation().emission()).isEqualTo(3 * (2 + 3));
        assertThat(review.period(1).emissionPerHour())
                .as("what the hourly cap counts")
                .isEqualTo(4);
    }

    @Test
    void aUnitInAnOutageMayNeitherBeOnNorGiveAnything() {
        String request = Studies.twoUnits("'demandMw': [50, 50]", "'availableMw': 0", "");
        Review review = Audits.review(request, "{'unitsMw': [0, 50], 'unitsOn': [true, true]}", "{'unitsMw': [2, 48]}");
        assertThat(Audits.brief(review.violations())).containsExactly("unit-state 0 1", "output-while-off 1 2");
    }
}
