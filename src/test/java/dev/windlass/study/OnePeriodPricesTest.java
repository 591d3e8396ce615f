package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** One period's prices against further solves, with losses, negative costs and ties, from kW to GW. */
class OnePeriodPricesTest {

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void eachPriceIsWhatASmallStepChanges(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double scale = new double[] {1e-3, 1, 1, 100}[random.nextInt(4)];
        List<String> units = new ArrayList<>();
        double demandMw = 0;
        double emission = 0;
        boolean negative = random.nextInt(4) == 0;
        for (int i = random.nextInt(2, 5); i > 0; i--) {
            double mw = 10 * random.nextInt(1, 5) * scale;
            double perMwh = 0.5 * random.nextInt(1, 4);
            demandMw += mw;
            emission += perMwh * mw;
            units.add(
                    "{'id': 'G%s', 'minMw': 0, 'maxMw': %s, 'cost': {'linear': %s, 'quadratic': %s}, 'emission': {'linear': %s}}"
                            .formatted(
                                    i,
                                    50 * scale,
                                    (negative ? -10 : 10) * random.nextInt(1, 5),
                                    0.1 * random.nextInt(2) / scale,
                                    perMwh));
        }
        boolean lossy = random.nextBoolean();
        String rest = (lossy ? losses(units.size(), 1e-4 / scale, random.nextInt(3) * 1e-4 / scale) : "") + "'units': "
                + units;
        double cap = random.nextBoolean() ? (lossy ? 1.1 : 1) * emission : 10 * emission;
        double step = 1e-2 * scale;

        StudyResult result = run(demandMw, cap, rest);
        StudyResult more = run(demandMw + step, cap, rest);

        Solution solution = result.solutions().get(0);
        PeriodResult period = solution.periods().get(0);
        String name = "%s MW under %s with %s: %s".formatted(demandMw, cap, rest, result.warnings());
        assertThat(result.outcome()).as(name).isEqualTo(Outcome.OPTIMAL);
        if (more.solutions().isEmpty()) {
            assertThat(period.marginalPricePerMwh()).as(name).isNull();
            assertThat(result.warnings()).as(name).anyMatch(warning -> warning.contains("rice"));
        } else {
            assertNear(period.marginalPricePerMwh(), (cost(more) - solution.cost()) / step, name);
        }
        assertNear(period.emissionCapPrice(), (solution.cost() - cost(run(demandMw, cap + step, rest))) / step, name);
    }

    private static void assertNear(Double price, double slope, String name) {
        assertThat(price).as(name).isBetween(slope - 0.1, slope + 0.1);
    }

    /** Indefinite where the entries off the diagonal are the larger. */
    private static String losses(int size, double own, double between) {
        return "'losses': {'b': %s}, "
                .formatted(IntStream.range(0, size)
                        .mapToObj(i -> IntStream.range(0, size)
                                .mapToObj(j -> i == j ? own : between)
                                .toList())
                        .toList());
    }

    private static StudyResult run(double demandMw, double cap, String rest) {
        return Studies.run(
                "{'case': {'demandMw': %s, 'emissionCapPerHour': %s, %s}, 'solver': {'gap': 1e-8, 'effort': 0.1}}"
                        .formatted(demandMw, cap, rest));
    }

    private static double cost(StudyResult result) {
        return result.solutions().get(0).cost();
    }
}
