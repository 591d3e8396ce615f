package dev.windlass.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Penalties;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.solver.internal.system.Schedules;
import dev.windlass.testing.BusAngleModel;
import dev.windlass.testing.DenseNetwork;
import dev.windlass.testing.Networks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lazy rows, on shift factors and on angles, against the model that has every limit in every state from the start. */
class NetworkDispatchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);
    private static final double GAP = 1e-8;

    /** Every third has so many plants that its rows soon turn to angles. */
    private record Trial(DispatchCase source, Network network, Contingencies contingencies) {

        static Trial of(int seed, boolean curved) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int buses = 3 + random.nextInt(8);
            int periods = 1 + random.nextInt(3);
            Network lines = Networks.random(random, buses, seed % 5 == 0 ? 12 : 40);
            double[][] demandsMw = new double[buses][];
            Arrays.setAll(
                    demandsMw,
                    bus -> random.doubles(periods, bus == 1 ? -10 : 15, 80).toArray());
            List<Network.Link> links =
                    random.nextBoolean() ? List.of() : List.of(new Network.Link("K", "0", "" + (buses - 1), -10, 25));
            int count = seed % 3 == 0 ? 150 : buses + 2;
            List<Unit> units = IntStream.range(0, count)
                    .mapToObj(i -> unit(random, i, i % buses, (seed % 4 == 1 ? 60.0 : 110.0) * buses / count, curved))
                    .toList();
            Penalties penalties =
                    new Penalties(random.nextInt(3) == 0 ? 400.0 : null, null, random.nextInt(3) == 0 ? 30.0 : null);
            return of(
                    units,
                    new Network(100, lines.buses(), lines.lines(), links),
                    demandsMw,
                    penalties,
                    seed % 2 == 0 ? Contingencies.LINES : Contingencies.NONE);
        }

        private static Trial of(
                List<Unit> units, Network lines, double[][] demandsMw, Penalties penalties, Contingencies outages) {
            Network network = new Network(
                    lines.baseMva(),
                    IntStream.range(0, demandsMw.length)
                            .mapToObj(bus -> new Network.Bus("" + bus, Series.of(demandsMw[bus])))
                            .toList(),
                    lines.lines(),
                    lines.links());
            Series totalMw = Series.of(IntStream.range(0, demandsMw[0].length)
                    .mapToDouble(t ->
                            Arrays.stream(demandsMw).mapToDouble(mw -> mw[t]).sum())
                    .toArray());
            return new Trial(Networks.caseOf(totalMw, units, penalties, network), network, outages);
        }

        /** Costs in whole tens, so that many tie. */
        private static Unit unit(Random random, int i, int bus, double sizeMw, boolean curved) {
            CostCurve cost = new CostCurve(
                    5, 10.0 * (bus % 4 + random.nextInt(3)), curved ? random.nextInt(3) / sizeMw : 0, 0, 0, null);
            double maxMw = sizeMw * random.nextDouble(0.3, 1.5);
            Double rampMw = random.nextBoolean() ? null : 0.3 * maxMw;
            return new Unit(
                    "G" + i, 0, maxMw, rampMw, rampMw, null, cost, null, List.of(), null, null, null, null, null,
                    "" + bus);
        }

        Trial withMoreDemand(int period, int bus, double mw) {
            double[][] demandsMw = network.buses().stream()
                    .map(each -> Objects.requireNonNull(each.demandShare()).toArray())
                    .toArray(double[][]::new);
            demandsMw[bus][period] += mw;
            return of(source.units(), network, demandsMw, source.softened(), contingencies);
        }

        Trial withWiderLimits(int line, double mw) {
            List<Network.Line> lines = new ArrayList<>(network.lines());
            Network.Line old = lines.get(line);
            lines.set(
                    line,
                    new Network.Line(
                            old.id(),
                            old.from(),
                            old.to(),
                            old.reactancePu(),
                            old.shiftDegrees(),
                            Objects.requireNonNull(old.limitMw()) + mw,
                            old.emergencyLimitMw() == null ? null : old.emergencyLimitMw() + mw));
            Network wider = new Network(network.baseMva(), network.buses(), lines, network.links());
            return new Trial(
                    Networks.caseOf(source.demandMw(), source.units(), source.softened(), wider), wider, contingencies);
        }

        OperatingRules rules() {
            return new OperatingRules(Series.of(0), true, true, contingencies, List.of(), null, List.of());
        }

        double fullModelsCost() {
            DenseNetwork intact = new DenseNetwork(network, -1);
            int[] references = IntStream.range(0, network.buses().size())
                    .map(intact::firstOfIsland)
                    .toArray();
            int[] outages = IntStream.range(
                            0,
                            contingencies == Contingencies.LINES
                                    ? network.lines().size()
                                    : 0)
                    .filter(line -> new DenseNetwork(network, line).islandCount() == intact.islandCount())
                    .toArray();
            return new BusAngleModel(source, references, outages).leastCost(GAP, () -> false);
        }
    }

    @Test
    void lazyRowsReachTheFullModelsOptimumAndNeverBoundAboveIt() {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Trial trial = Trial.of(seed, seed % 7 == 0);
            Problem problem = Problem.of(trial.source, trial.rules());
            Answer answer = solve(problem);
            double expected = trial.fullModelsCost();
            if (Double.isNaN(expected)) {
                // The engine sometimes fails to prove that the full model has no solution.
                assertThat(answer.provenInfeasible()).as("seed %d", seed).isTrue();
                continue;
            }

            assertThat(answer.provenInfeasible()).as("seed %d", seed).isEqualTo(Double.isInfinite(expected));
            Dispatch dispatch = answer.dispatch();
            if (dispatch != null) {
                Review review = Review.of(trial.source, trial.rules(), Schedules.of(problem, dispatch));
                assertThat(review.violations()).as("seed %d", seed).isEmpty();
                assertThat(review.evaluation().cost()).as("seed %d", seed).isCloseTo(expected, within(1e-7 * expected));
                assertThat(answer.bound()).as("seed %d", seed).isBetween(expected * (1 - 1e-7), expected * (1 + 1e-9));
                feasible++;
            }
        }
        assertThat(feasible).isBetween(SEEDS / 2, SEEDS - 2);
    }

    @Test
    void pricesAreTheFullModelsFiniteDifferences() {
        double stepMw = 1e-4;
        int pricedLines = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Trial trial = Trial.of(seed, false);
            Problem problem = Problem.of(trial.source, trial.rules());
            Dispatch dispatch = solve(problem).dispatch();
            if (dispatch == null) {
                continue;
            }
            Prices prices = Objects.requireNonNull(AutoSolver.prices(problem, Goal.COST, dispatch, 1e-6, () -> false));
            double cost = trial.fullModelsCost();
            int t = seed % trial.source.periods();
            for (int bus = seed % 2; bus < trial.network.buses().size(); bus += 2) {
                double slope = (trial.withMoreDemand(t, bus, stepMw).fullModelsCost() - cost) / stepMw;
                assertThat(prices.periods().get(t).buses().get(bus))
                        .as("seed %d, bus %d", seed, bus)
                        .isCloseTo(Double.isFinite(slope) ? slope : Double.NaN, within(0.01));
            }
            // Where limits bind together a line's price is one of a range, between a wider and a narrower limit's
            // slope.
            for (Prices.OfLine priced :
                    prices.periods().get(t).lines().stream().limit(1).toList()) {
                double total = prices.periods().stream()
                        .flatMap(period -> period.lines().stream())
                        .filter(each -> each.line() == priced.line())
                        .mapToDouble(Prices.OfLine::price)
                        .sum();
                assertThat(total)
                        .as("seed %d, line %d", seed, priced.line())
                        .isBetween(
                                (cost
                                                        - trial.withWiderLimits(priced.line(), stepMw)
                                                                .fullModelsCost())
                                                / stepMw
                                        - 0.01,
                                (trial.withWiderLimits(priced.line(), -stepMw).fullModelsCost() - cost) / stepMw
                                        + 0.01);
                pricedLines++;
            }
        }
        assertThat(pricedLines).isGreaterThan(SEEDS / 8);
    }

    private static Answer solve(Problem problem) {
        return AutoSolver.solve(problem, Goal.COST, new Effort(GAP, 1, 1), () -> false);
    }
}
