package dev.windlass.study.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.study.Outcome;
import dev.windlass.study.Reason;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class EarliestReasonTest {
    private static final int PERIODS = 5;

    @Test
    void aTotalCapThatRunsOutComesBeforeALaterLackOfCapacity() {
        StudyResult result = Studies.run("""
                {'case': {'demandMw': [50, 50, 50, 120], 'emissionCapTotal': 60,
                  'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 1}}]}}""");

        assertThat(result.reasons())
                .extracting(Reason::kind)
                .containsExactly(Reason.Kind.EMISSION_CAP, Reason.Kind.CAPACITY);
        assertThat(result.reasons()).extracting(Reason::periodIndex).containsExactly(1, 3);
    }

    /** The periods before it have a schedule that the checker passes, and with it they are proven to have none. */
    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFirstReasonNamesThePeriodAtWhichTheHorizonFails(@ForAll long seed) {
        IntFunction<String> firstPeriods = strained(new Random(new SplittableRandom(seed).nextLong()));
        StudyResult whole = Studies.run(firstPeriods.apply(PERIODS));
        Assume.that(whole.outcome() == Outcome.INFEASIBLE);

        int period = whole.reasons().get(0).periodIndex();

        assertThat(Studies.run(firstPeriods.apply(period + 1)).outcome())
                .as(firstPeriods.apply(PERIODS))
                .isEqualTo(Outcome.INFEASIBLE);
        if (period > 0) {
            assertThat(Studies.run(firstPeriods.apply(period)).solutions())
                    .as(firstPeriods.apply(PERIODS))
                    .isNotEmpty();
        }
    }

    /** Limits, ramps, zones, outages, reserve and both caps, of which several tend to fail in different periods. */
    private static IntFunction<String> strained(Random random) {
        int[] demand = random.ints(PERIODS, 3, 22).map(tens -> 10 * tens).toArray();
        demand[0] = 100;
        int[] hourlyCap = random.ints(PERIODS, 6, 40).map(tens -> 10 * tens).toArray();
        String rules = maybe(random, 2, "'emissionCapTotal': " + random.nextInt(50, 500) + ", ")
                + maybe(random, 6, "'reserveMw': 20, ");
        boolean hourly = random.nextInt(3) == 0;
        List<IntFunction<String>> units = new ArrayList<>();
        for (String id : List.of("A", "B")) {
            int ramp = 10 * random.nextInt(1, 9);
            int[] available =
                    random.ints(PERIODS, 0, 15).map(draw -> draw == 0 ? 0 : 100).toArray();
            String fields = "'id': '%s', 'minMw': %s, 'maxMw': 100, 'cost': {'linear': %s}, 'emission': {'linear': %s}"
                            .formatted(id, 10 * random.nextInt(3), random.nextInt(10, 50), 0.5 * random.nextInt(1, 4))
                    + maybe(random, 2, ", 'rampUpMwPerHour': %s, 'rampDownMwPerHour': %1$s".formatted(ramp))
                    + maybe(random, 3, ", 'prohibitedZones': [{'fromMw': 25, 'toMw': 75}]");
            units.add(count -> "{%s, 'availableMw': %s}".formatted(fields, first(available, count)));
        }
        return count -> "{'case': {'demandMw': %s, %s%s'units': %s}}"
                .formatted(
                        first(demand, count),
                        rules,
                        hourly ? "'emissionCapPerHour': " + first(hourlyCap, count) + ", " : "",
                        units.stream().map(unit -> unit.apply(count)).toList());
    }

    private static String maybe(Random random, int oneIn, String fields) {
        return random.nextInt(oneIn) == 0 ? fields : "";
    }

    private static String first(int[] values, int count) {
        return Arrays.toString(Arrays.copyOf(values, count));
    }
}
