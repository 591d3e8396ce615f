package dev.windlass.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Violation;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.repair.Decoder;
import dev.windlass.solver.papers.repair.Layout;
import dev.windlass.testing.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private static Decoder decoder(Layout layout, long seed) {
        return new Decoder(layout, new SplittableRandom(seed), () -> {});
    }

    private static double[] vector(Dispatch dispatch) {
        return IntStream.range(0, dispatch.periods())
                .boxed()
                .flatMapToDouble(t -> DoubleStream.concat(
                        Arrays.stream(dispatch.unitsMw(t)), DoubleStream.of(dispatch.renewableMw()[t])))
                .toArray();
    }

    @Property(tries = 150, seed = "1")
    void findsAScheduleWhereRampsZonesAndCapsLeaveLittleRoom(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int units,
            @ForAll @IntRange(min = 1, max = 30) int periods) {
        Planted planted = Planted.of(seed, units, periods, 0.05);
        Layout layout = new Layout(planted.problem());

        double[] found = decoder(layout, seed).findFeasible();

        assertThat(found).isNotNull();
        assertThat(planted.violations(layout.toDispatch(found))).isEmpty();
    }

    @Property(tries = 150, seed = "2")
    void withAGuideAnyVectorBecomesFeasibleEvenWithNoRoomToSpare(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int units,
            @ForAll @IntRange(min = 1, max = 30) int periods) {
        Planted planted = Planted.of(seed, units, periods, 0);
        Layout layout = new Layout(planted.problem());
        Decoder decoder = decoder(layout, seed);
        decoder.follow(vector(planted.schedule()));
        SplittableRandom random = new SplittableRandom(seed);

        for (int k = 0; k < 10; k++) {
            double[] x = k % 2 == 0
                    ? layout.draw(random)
                    : random.doubles(layout.size(), -1e4, 1e4).toArray();
            double violation = decoder.repair(x);

            List<Violation> violations = planted.violations(layout.toDispatch(x));
            if (violation == 0) {
                assertThat(violations).isEmpty();
                decoder.follow(x);
            } else {
                assertThat(planted.dispatchCase().emissionCapTotal()).isNotNull();
                assertThat(violations).allMatch(found -> found.kind() == Violation.Kind.EMISSION_CAP_TOTAL);
            }
        }
    }

    @Property(tries = 100, seed = "3")
    void leavesAFeasibleScheduleAsItIs(@ForAll long seed) {
        Planted planted = Planted.of(seed, 6, 12, 0.05);
        Layout layout = new Layout(planted.problem());
        double[] x = vector(planted.schedule());

        assertThat(decoder(layout, seed).repair(x)).isZero();
        assertThat(x).containsExactly(vector(planted.schedule()), within(1e-8));
    }

    @Test
    void saysByHowMuchAnImpossibleDemandIsMissed() {
        Problem possible = Examples.problem("valve-13");
        double capacityMw =
                possible.units().stream().mapToDouble(Generator::maxMw).sum();
        Layout layout = new Layout(
                possible.withPeriods(List.of(new Period(capacityMw + 25, 0, 0, 0, Double.POSITIVE_INFINITY))));

        assertThat(decoder(layout, 1).findFeasible()).isNull();
        assertThat(decoder(layout, 1).repair(new double[layout.size()])).isCloseTo(25, within(1e-9));
    }
}
