package dev.windlass.solver.period;

import static dev.windlass.solver.period.Systems.EFFORT;
import static dev.windlass.solver.period.Systems.NO_RENEWABLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Cases in the round numbers that people type, where sums cancel and limits bind together. */
class RoundCasesTest {

    @Test
    void aNetZeroCapThatOneDispatchMeetsIsMetOnTheDot() {
        Answer answer = solve(Systems.dispatchCase("""
                {'demandMw': 100, 'emissionCapPerHour': 0, 'units': [
                  {'id': 'gas', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 20}, 'emission': {'linear': 0.4}},
                  {'id': 'beccs', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': 50}, 'emission': {'linear': -0.4}}]}"""));

        assertThat(answer.dispatch().unitsMw(0)).containsExactly(50, 50);
        assertThat(answer.bound()).isEqualTo(3500);
    }

    @Test
    void freeOutputThatJustMeetsTheDemandIsProvenBesideTheDearest() {
        Answer answer = solve(Systems.dispatchCase("""
                {'demandMw': 8000, 'units': [{'id': 'shed', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': 10000}},
                  {'id': 'hydro', 'minMw': 0, 'maxMw': 8000, 'cost': {'linear': 0}}]}"""));

        assertThat(answer.value()).isZero();
    }

    /** At full output the last unit takes up exactly what the others emit, so the cap of 0 can be met. */
    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void aNetZeroCapIsMetAndProven(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<String> units = new ArrayList<>();
        int demandMw = 50;
        int emittedTenths = 0;
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            int mw = 10 * random.nextInt(1, 6);
            int tenths = random.nextInt(1, 10);
            demandMw += mw;
            emittedTenths += tenths * mw;
            units.add("{'id': 'G%s', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': %s%s}, 'emission': {'linear': %s}}"
                    .formatted(i, 10 * random.nextInt(1, 4), shape(random), tenths / 10.0));
        }
        String uptake =
                random.nextBoolean() ? "'linear': " + -emittedTenths / 500.0 : "'constant': " + -emittedTenths / 10.0;
        units.add(
                "{'id': 'sink', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': 60}, 'emission': {%s}}".formatted(uptake));
        String cap = random.nextBoolean() ? "emissionCapPerHour" : "emissionCapTotal";

        solve(Systems.dispatchCase("{'demandMw': %s, '%s': 0, 'units': %s}".formatted(demandMw, cap, units)));
    }

    /** From 10 W to 10 GW, and from next to nothing to the value of lost load. */
    @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
    void badlyScaledLinearUnitsRunInMeritOrderWithoutDust(@ForAll long seed) {
        record Offer(int mw, double scale, double perMwh) {
            double maxMw() {
                return mw * scale;
            }
        }
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Offer> offers = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (int i = random.nextInt(2, 12); i > 0; i--) {
            double perMwh = new double[] {-5.37, 0, 1e-4, 20, 20, 20.0001, 50, 1e4}[random.nextInt(8)];
            Offer offer = new Offer(random.nextInt(1, 10), Math.pow(10, random.nextInt(-5, 4)), perMwh);
            offers.add(offer);
            units.add("{'id': 'G%s', 'minMw': 0, 'maxMw': %s, 'cost': {'linear': %s}}"
                    .formatted(i, offer.maxMw(), perMwh));
        }
        double demandMw = 0;
        double cost = 0;
        int full = random.nextInt(1, offers.size() + 1);
        for (Offer offer : offers.stream()
                .sorted(Comparator.comparingDouble(Offer::perMwh))
                .toList()
                .subList(0, full)) {
            double mw = --full == 0 && random.nextBoolean() ? offer.maxMw() / 2 : offer.maxMw();
            demandMw += mw;
            cost += mw * offer.perMwh();
        }

        Answer answer = solve(Systems.dispatchCase("{'demandMw': %s, 'units': %s}".formatted(demandMw, units)));

        assertThat(answer.value()).isCloseTo(cost, within(1e-6 * Math.abs(cost) + 1e-7));
        for (int i = 0; i < offers.size(); i++) {
            double mw = answer.dispatch().unitsMw(0)[i];
            double offLimit = Math.min(mw, offers.get(i).maxMw() - mw);
            assertThat(offLimit == 0 || offLimit > 1e-9)
                    .as("%s MW of %s", mw, units.get(i))
                    .isTrue();
        }
    }

    private static String shape(Random random) {
        return List.of("", ", 'quadratic': 0.01", ", 'valveAmplitude': 30, 'valveFrequency': 0.2")
                .get(random.nextInt(3));
    }

    /** With a dispatch that the checker passes, and a bound that proves it. */
    private static Answer solve(DispatchCase dispatchCase) {
        Answer answer = PeriodSolver.solve(
                Problem.of(dispatchCase, NO_RENEWABLES), Goal.COST, EFFORT.times(0.01), Control.NONE);
        assertThat(answer.dispatch()).as("%s", dispatchCase).isNotNull();
        assertThat(Checker.violations(
                        dispatchCase, NO_RENEWABLES, answer.dispatch().toSchedule()))
                .isEmpty();
        assertThat(answer.bound()).isLessThanOrEqualTo(answer.value());
        assertThat(answer.provenWithin(EFFORT.gap()))
                .as("%s for %s", answer, dispatchCase)
                .isTrue();
        return answer;
    }
}
