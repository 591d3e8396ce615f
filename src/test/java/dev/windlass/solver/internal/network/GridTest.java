package dev.windlass.solver.internal.network;

import static dev.windlass.testing.Networks.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.testing.DenseNetwork;
import dev.windlass.testing.Networks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridTest {
    private static final double MW = 1e-5;

    @Test
    void eachLinesWorstStateIsThatOfSolvingTheNetworkWithoutEachOther() {
        int afterOutages = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Network network = Networks.random(random, seed < 52 ? 1 + seed % 13 : 70, 80);
            Grid grid = grid(network);
            Map<Integer, DenseNetwork> states = states(network);
            // The first search sets the shortlists, and the later ones have flows of quite another size.
            for (double sizeMw : new double[] {seed % 2 * 20, 10, 300}) {
                double[][] injections = {
                    Networks.injectionsMw(random, network, sizeMw), Networks.injectionsMw(random, network, 25)
                };
                List<Overload> found = grid.overloads(injections, MW, true, () -> false);

                for (int t = 0; t < injections.length; t++) {
                    assertWorstStates(grid, states, injections[t], t, found);
                }
                assertThat(grid(network).overloads(injections, MW, true, () -> false))
                        .as("a search with no history, seed %d", seed)
                        .isEqualTo(found);
                afterOutages += (int)
                        found.stream().filter(each -> !each.limit().isIntact()).count();
            }
        }
        assertThat(afterOutages).isGreaterThan(1000);
    }

    private static void assertWorstStates(
            Grid grid, Map<Integer, DenseNetwork> states, double[] injections, int period, List<Overload> found) {
        double[] expected = new double[grid.lineCount()];
        double[] actual = new double[grid.lineCount()];
        Map<Integer, double[]> flows = new LinkedHashMap<>();
        states.forEach((outage, state) -> flows.put(outage, state.flowsMw(injections)));
        flows.forEach((outage, mw) -> IntStream.range(0, mw.length)
                .forEach(line -> expected[line] =
                        Math.max(expected[line], Math.abs(mw[line]) - grid.limitMw(new LineLimit(line, outage)))));
        for (Overload overload : found) {
            if (overload.period() == period) {
                LineLimit limit = overload.limit();
                actual[limit.line()] = overload.excessMw();
                assertThat(overload.flowMw())
                        .isCloseTo(Objects.requireNonNull(flows.get(limit.outage()))[limit.line()], within(100 * MW));
            }
        }
        assertThat(actual).containsExactly(expected, within(100 * MW));
    }

    @Test
    void shiftFactorsGiveTheFlowInEveryStateAndItsFiniteDifferences() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Network network = Networks.random(random, 2 + seed % 9, 80);
            Grid grid = grid(network);
            double[] injections = Networks.injectionsMw(random, network, 50);
            states(network).forEach((outage, state) -> {
                int bus = random.nextInt(injections.length);
                double[] moved = injections.clone();
                moved[bus]++;
                moved[state.firstOfIsland(bus)]--;
                double[] before = state.flowsMw(injections);
                double[] after = state.flowsMw(moved);
                for (int line = 0; line < before.length; line++) {
                    if (line != outage) {
                        ShiftFactors factors = grid.shiftFactors(new LineLimit(line, outage));
                        double flowMw = factors.offsetMw()
                                + IntStream.range(0, injections.length)
                                        .mapToDouble(each -> factors.at(each) * injections[each])
                                        .sum();
                        assertThat(flowMw).isCloseTo(before[line], within(MW));
                        assertThat(factors.at(bus)).isCloseTo(after[line] - before[line], within(1e-7));
                    }
                }
            });
        }
    }

    @Test
    void weightedShiftFactorsAreTheSumOfTheirParts() {
        Random random = new Random(5);
        Network network = Networks.random(random, 25, 80);
        Grid grid = grid(network);
        List<LineLimit> limits = new ArrayList<>();
        states(network).keySet().forEach(outage -> limits.add(new LineLimit((outage + 3) % grid.lineCount(), outage)));
        double[] weights = random.doubles(limits.size(), -10, 10).toArray();
        double[] sum = new double[grid.busCount()];
        for (int k = 0; k < weights.length; k++) {
            ShiftFactors factors = grid.shiftFactors(limits.get(k));
            for (int bus = 0; bus < sum.length; bus++) {
                sum[bus] += weights[k] * factors.at(bus);
            }
        }

        assertThat(grid.weightedShiftFactors(limits, weights)).containsExactly(sum, within(1e-7));
    }

    @Test
    void anOutageThatLeavesTwoLinesThatCancelIsSkipped() {
        Grid grid = grid(Networks.of(
                2, List.of(line("a", 0, 1, 0.1, 1000.0), line("b", 0, 1, -0.1, 1000.0), line("c", 0, 1, 0.2, 90.0))));

        // Without b, c takes a third of the 100 MW. Without a, it takes 5/(5 − 10) of them.
        assertThat(grid.overloads(new double[][] {{100, -100}}, MW, true, () -> false))
                .singleElement()
                .satisfies(overload -> {
                    assertThat(overload.limit()).isEqualTo(new LineLimit(2, -1));
                    assertThat(overload.excessMw()).isCloseTo(10, within(1e-9));
                });
    }

    @Test
    void aLineThatIsNearlyOpenTakesAllOfALostFlowEvenBesideABusTie() {
        Grid grid = grid(Networks.of(
                4,
                List.of(
                        line("feeder", 0, 1, 0.07, null),
                        line("tie", 1, 2, 1.3e-8, null),
                        line("main", 2, 3, 0.13, null),
                        line("nearly open", 0, 3, 3597, 10.0))));

        assertThat(grid.overloads(new double[][] {{500, 0, 0, -500}}, MW, true, () -> false))
                .singleElement()
                .satisfies(overload -> assertThat(overload.flowMw()).isCloseTo(500, within(MW)));
    }

    @Test
    void outagesCountOnlyWhenBothTheStudyAndTheCallerAsk() {
        Network twins = Networks.of(2, List.of(line("a", 0, 1, 0.1, 60.0), line("b", 0, 1, 0.1, 60.0)));
        double[][] injections = {{100, -100}};

        assertThat(grid(twins).overloads(injections, MW, true, () -> false))
                .extracting(Overload::limit)
                .containsExactly(new LineLimit(0, 1), new LineLimit(1, 0));
        assertThat(grid(twins).overloads(injections, MW, false, () -> false)).isEmpty();
        assertThat(grid(twins).withoutLimits().overloads(injections, MW, true, () -> false))
                .isEmpty();
        assertThat(new Grid(Networks.bare(twins), twins, Contingencies.NONE)
                        .overloads(injections, MW, true, () -> false))
                .isEmpty();
    }

    @Test
    void aSearchThatWasStoppedLeavesTheGridUsable() {
        Random random = new Random(1);
        Network network = Networks.random(random, 90, 80);
        double[][] injections = {Networks.injectionsMw(random, network, 50)};
        Grid grid = grid(network);

        assertThatThrownBy(() -> grid.overloads(injections, MW, true, () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(grid.overloads(injections, MW, true, () -> false))
                .isNotEmpty()
                .isEqualTo(grid(network).overloads(injections, MW, true, () -> false));
    }

    @Test
    void aChainOfFifteenThousandBusesIsOneIslandOfBridges() {
        int buses = 15_000;
        Grid grid = grid(Networks.of(
                buses,
                IntStream.range(1, buses)
                        .mapToObj(bus -> line("L" + bus, bus - 1, bus, 0.1, bus == 7 ? 9.0 : 11.0))
                        .toList()));
        double[] injections = new double[buses];
        injections[0] = 10;
        injections[buses - 1] = -10;

        assertThat(grid.islandCount()).isOne();
        assertThat(grid.overloads(new double[][] {injections}, MW, true, () -> false))
                .extracting(Overload::limit)
                .containsExactly(new LineLimit(6, -1));
    }

    private static Grid grid(Network network) {
        return new Grid(Networks.bare(network), network, Contingencies.LINES);
    }

    /** By outage: the intact network, and each state that splits no island. */
    private static Map<Integer, DenseNetwork> states(Network network) {
        int islands = new DenseNetwork(network, -1).islandCount();
        Map<Integer, DenseNetwork> states = new LinkedHashMap<>();
        for (int outage = -1; outage < network.lines().size(); outage++) {
            DenseNetwork state = new DenseNetwork(network, outage);
            if (state.islandCount() == islands) {
                states.put(outage, state);
            }
        }
        return states;
    }
}
