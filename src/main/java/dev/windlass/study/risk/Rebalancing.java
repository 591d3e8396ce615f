package dev.windlass.study.risk;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.Sites;
import dev.windlass.model.internal.flow.Topology;
import dev.windlass.study.PeriodResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How an island makes up for the weather in one period, with its links held and without regard to its lines. Sources
 * with output to spare cover the others first, in proportion to what they have. Then reserve is called in merit order,
 * and what it cannot cover is taken from demand and exports in proportion.
 */
final class Rebalancing {
    private final Topology topology;
    private final Sites sites;
    private final ReserveStack stack;
    private final int units;
    private final Vector plannedMw;

    /** By bus: served demand, and what links take out. */
    private final double[] takenMw;

    Rebalancing(
            DispatchCase dispatchCase,
            Network network,
            Topology topology,
            Sites sites,
            int period,
            PeriodResult scheduled,
            ReserveStack stack) {
        this.topology = topology;
        this.sites = sites;
        this.stack = stack;
        units = dispatchCase.units().size();
        plannedMw = Objects.requireNonNull(scheduled.sourcesMw());
        double demandMw = dispatchCase.demandMw().at(period);
        Vector shedMw = scheduled.busUnservedMw();
        takenMw = network.demandShares(period);
        Arrays.setAll(takenMw, bus -> Math.max(0, takenMw[bus] * demandMw - (shedMw == null ? 0 : shedMw.get(bus))));
        Vector linksMw = scheduled.linksMw();
        for (int link = 0; linksMw != null && link < linksMw.size(); link++) {
            takenMw[linksMw.get(link) > 0 ? sites.linkFrom(link) : sites.linkTo(link)] += Math.abs(linksMw.get(link));
        }
    }

    /** From the sources' outputs to the change in the flow on a line of this island, which has these shift factors. */
    ToDoubleFunction<double[]> flowChange(int island, double[] shiftFactors) {
        int[] sources = IntStream.range(0, sites.sourceCount())
                .filter(source -> topology.island(sites.sourceBus(source)) == island)
                .toArray();
        DoubleUnaryOperator ofReserve = reserveEffect(island, shiftFactors);
        return outputsMw -> {
            double lackMw = 0;
            double spareMw = 0;
            double ofLack = 0;
            double ofSpare = 0;
            for (int source : sources) {
                double changeMw = outputsMw[source] - plannedMw.get(source);
                double effect = changeMw * shiftFactors[sites.sourceBus(source)];
                if (changeMw < 0) {
                    lackMw -= changeMw;
                    ofLack += effect;
                } else {
                    spareMw += changeMw;
                    ofSpare += effect;
                }
            }
            return lackMw < spareMw
                    ? ofLack + ofSpare * lackMw / spareMw
                    : ofLack + ofSpare + ofReserve.applyAsDouble(lackMw - spareMw);
        };
    }

    /** From the island's reserve need to the flow that covering it adds: a straight piece for each plant called. */
    private DoubleUnaryOperator reserveEffect(int island, double[] shiftFactors) {
        List<ReserveStack.Step> steps = stack.steps().stream()
                .filter(step -> topology.island(bus(step)) == island)
                .toList();
        double[] fromMw = new double[steps.size() + 1];
        double[] effectMw = new double[fromMw.length];
        double[] slopes = new double[fromMw.length];
        for (int k = 0; k < steps.size(); k++) {
            double headroomMw = steps.get(k).toMw() - steps.get(k).fromMw();
            slopes[k] = shiftFactors[bus(steps.get(k))];
            fromMw[k + 1] = fromMw[k] + headroomMw;
            effectMw[k + 1] = effectMw[k] + slopes[k] * headroomMw;
        }
        slopes[steps.size()] = sheddingFactor(island, shiftFactors);
        return needMw -> {
            int found = Arrays.binarySearch(fromMw, needMw);
            int piece = found >= 0 ? found : -found - 2;
            return effectMw[piece] + slopes[piece] * (needMw - fromMw[piece]);
        };
    }

    private double sheddingFactor(int island, double[] shiftFactors) {
        double totalMw = 0;
        double effectMw = 0;
        for (int bus = 0; bus < takenMw.length; bus++) {
            if (topology.island(bus) == island) {
                totalMw += takenMw[bus];
                effectMw += takenMw[bus] * shiftFactors[bus];
            }
        }
        return totalMw == 0 ? 0 : effectMw / totalMw;
    }

    private int bus(ReserveStack.Step step) {
        return step.plant() < units ? sites.unitBus(step.plant()) : sites.storeBus(step.plant() - units);
    }
}
