package dev.windlass.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.json.StrictReader;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.study.Outcome;
import dev.windlass.study.PriceKind;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Studies;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Linear fleets in round numbers, so that limits, knots, ramps and caps often bind together. */
class TiedLinearCasesTest {
    private static final Effort EFFORT = new Effort(1e-9, 1, 1);

    /** Far less than the distance to the next kink, in steps of 10 MW. */
    private static final double STEP = 1.0 / 64;

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyPriceIsTheSimplexMethodsFiniteDifference(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = new double[] {1, 1, 1e-3, 100}[random.nextInt(4)];
        Problem problem = tied(random, scale);
        Answer answer = AutoSolver.solve(problem, Goal.COST, EFFORT, Control.NONE);
        Prices prices = AutoSolver.prices(problem, Goal.COST, answer.dispatch(), 1e-6, Control.NONE);
        double step = STEP * scale;
        DoubleUnaryOperator slope = changed -> (changed - answer.value()) / step;

        assertThat(prices.exact()).isTrue();
        for (int t = 0; t < problem.periodCount(); t++) {
            Period period = problem.period(t);
            double more = least(with(problem, t, period.withDemandMw(period.demandMw() + step)));
            assertSlope(prices.periods().get(t).energy(), slope.applyAsDouble(more));
            if (Double.isFinite(period.emissionCap())) {
                double looser = least(with(problem, t, period.withEmissionCap(period.emissionCap() + step)));
                assertSlope(-prices.periods().get(t).hourlyCap(), slope.applyAsDouble(looser));
            }
        }
        if (Double.isFinite(problem.emissionCapTotal())) {
            double looser = least(problem.withEmissionCapTotal(problem.emissionCapTotal() + step));
            assertSlope(-prices.totalCap(), slope.applyAsDouble(looser));
        }
    }

    @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
    void anOutputNearALimitOrAKnotIsOnIt(@ForAll long seed) {
        Problem problem = tied(new Random(seed), 1);
        Answer answer = AutoSolver.solve(problem, Goal.COST, EFFORT, Control.NONE);

        assertThat(answer.provenWithin(EFFORT.gap())).isTrue();
        for (int t = 0; t < problem.periodCount(); t++) {
            for (double mw : answer.dispatch().unitsMw(t)) {
                double dust = Math.abs(mw - 20 * Math.rint(mw / 20));
                assertThat(dust == 0 || dust > 1e-5).as("%s MW", mw).isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[100]", "[100, 100]"})
    void aNetZeroCapIsMet(String demand) {
        StudyResult result = Studies.run("""
        {'case': {'demandMw': %s, 'emissionCapPerHour': 0, 'units': [
          {'id': 'gas', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 20}, 'emission': {'linear': 0.4}},
          {'id': 'beccs', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': 50}, 'emission': {'linear': -0.4}}]}}""".formatted(demand));

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.solutions().get(0).periods().get(0).cost()).isCloseTo(3500, within(1e-6));
    }

    @Test
    void aDemandBarelyBeyondTheRampsIsProvenInfeasible() {
        String unit =
                "{'id': '%s', 'minMw': 0, 'maxMw': 1000, 'cost': {'linear': %s}, 'rampUpMwPerHour': 100, 'rampDownMwPerHour': 100}";
        StudyResult result = Studies.run("{'case': {'demandMw': [500, 600, 800.0001], 'units': [%s, %s]}}"
                .formatted(unit.formatted("A", 10), unit.formatted("B", 50)));

        assertThat(result.outcome()).isEqualTo(Outcome.INFEASIBLE);
        assertThat(result.reasons().get(0).periodIndex()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiny-beside-large", "badly-scaled"})
    void unitsOfVeryDifferentSizesAreSolvedAndPriced(String name) throws IOException {
        try (InputStream json = getClass().getResourceAsStream(name + ".json")) {
            StudyResult result = Studies.run(StrictReader.DEFAULT.readRequest(json.readAllBytes()));

            assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(result.solutions().get(0).priceKind()).isEqualTo(PriceKind.DUAL);
        }
    }

    private static void assertSlope(double price, double slope) {
        if (Double.isFinite(slope)) {
            assertThat(price).isCloseTo(slope, within(0.01));
        } else {
            assertThat(price).isNaN();
        }
    }

    private static double least(Problem problem) {
        return GeneralSolver.solve(problem, Goal.COST, EFFORT, Answer.UNKNOWN, Control.NONE)
                .value();
    }

    private static Problem with(Problem problem, int t, Period period) {
        List<Period> periods = new ArrayList<>(problem.periods());
        periods.set(t, period);
        return problem.withPeriods(periods);
    }

    /** The demands and the caps are those of a random walk within the ramps, so a schedule exists. */
    private static Problem tied(Random random, double scale) {
        double[] demand = new double[random.nextInt(1, 5)];
        double[] emission = new double[demand.length];
        List<String> units = new ArrayList<>();
        for (int i = random.nextInt(2, 5); i > 0; i--) {
            int ramp = random.nextInt(4);
            int perMwh = 10 * random.nextInt(1, 5);
            double emissionPerMwh = 0.5 * random.nextInt(3);
            for (int t = 0, level = random.nextInt(5); t < demand.length; t++) {
                demand[t] += 10 * level * scale;
                emission[t] += 10 * level * scale * emissionPerMwh;
                level = Math.max(0, Math.min(4, level + random.nextInt(-ramp, ramp + 1)));
            }
            units.add("""
        {'id': 'G%s', 'minMw': 0, 'maxMw': %s, 'rampUpMwPerHour': %3$s, 'rampDownMwPerHour': %3$s, 'emission': {'linear': %4$s},
         'cost': {'points': [{'mw': 0, 'cost': 0}, {'mw': %5$s, 'cost': %6$s}, {'mw': %2$s, 'cost': %7$s}]}}""".formatted(
                            i,
                            40 * scale,
                            10 * ramp * scale,
                            emissionPerMwh,
                            20 * scale,
                            20 * scale * perMwh,
                            20 * scale * (2 * perMwh + 10 * random.nextInt(3))));
        }
        String caps = switch (random.nextInt(4)) {
            case 0 -> ", 'emissionCapPerHour': " + Arrays.toString(emission);
            case 1 -> ", 'emissionCapTotal': " + Arrays.stream(emission).sum();
            default -> "";
        };
        Request request = Studies.request(
                "{'case': {'demandMw': %s, 'units': %s%s}}".formatted(Arrays.toString(demand), units, caps));
        return Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
    }
}
