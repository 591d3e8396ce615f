package dev.windlass.solver.internal.network;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.OverloadSearch;
import dev.windlass.model.internal.flow.PowerFlow;
import dev.windlass.model.internal.flow.Ratings;
import dev.windlass.model.internal.flow.Sites;
import dev.windlass.model.internal.flow.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A case's network, with every plant at its bus. Buses, lines and links are numbered in the case's order. It is
 * factorised when first needed, and safe to share between threads.
 */
public final class Grid {
    private final Network network;
    private final Contingencies contingencies;
    private final Topology topology;
    private final Sites sites;
    private final Ratings ratings;
    private final boolean limited;
    private @Nullable OverloadSearch search;

    public Grid(DispatchCase source, Network network, Contingencies contingencies) {
        this.network = network;
        this.contingencies = contingencies;
        topology = new Topology(network);
        sites = new Sites(source, network, topology);
        ratings = new Ratings(network);
        limited = true;
    }

    private Grid(Grid original) {
        network = original.network;
        contingencies = Contingencies.NONE;
        topology = original.topology;
        sites = original.sites;
        ratings = original.ratings;
        limited = false;
    }

    /** The same islands and links, with no limit on any line. */
    public Grid withoutLimits() {
        return new Grid(this);
    }

    public Network network() {
        return network;
    }

    public Contingencies contingencies() {
        return contingencies;
    }

    public int busCount() {
        return topology.busCount();
    }

    public int lineCount() {
        return topology.lineCount();
    }

    public int linkCount() {
        return network.links().size();
    }

    public int sourceCount() {
        return sites.sourceCount();
    }

    public int islandCount() {
        return topology.islandCount();
    }

    public int island(int bus) {
        return topology.island(bus);
    }

    public int unitBus(int unit) {
        return sites.unitBus(unit);
    }

    public int storeBus(int store) {
        return sites.storeBus(store);
    }

    public int sourceBus(int source) {
        return sites.sourceBus(source);
    }

    public int linkFrom(int link) {
        return sites.linkFrom(link);
    }

    public int linkTo(int link) {
        return sites.linkTo(link);
    }

    /** Infinite where there is none. */
    public double limitMw(LineLimit limit) {
        return limited ? ratings.limitMw(limit.line(), limit.outage()) : Double.POSITIVE_INFINITY;
    }

    /** Takes a solve and a number for each bus, and is not kept: ask once for each limit. */
    public ShiftFactors shiftFactors(LineLimit limit) {
        return new ShiftFactors(weightedShiftFactors(List.of(limit), new double[] {1}), circulatingMw(limit));
    }

    /** By bus, {@code Σ weights[k]·shiftFactors(limits[k]).at(bus)}, in one solve. */
    public double[] weightedShiftFactors(List<LineLimit> limits, double[] weights) {
        // After an outage, a line carries its own flow plus its outage factor times the lost line's.
        int[] lines = new int[2 * limits.size()];
        double[] lineWeights = new double[lines.length];
        for (int k = 0; k < limits.size(); k++) {
            LineLimit limit = limits.get(k);
            lines[2 * k] = limit.line();
            lineWeights[2 * k] = weights[k];
            if (!limit.isIntact()) {
                lines[2 * k + 1] = limit.outage();
                lineWeights[2 * k + 1] = weights[k] * outageFactor(limit);
            }
        }
        return flow().shiftFactors(lines, lineWeights);
    }

    /** By limit, {@code shiftFactors(limit).at(bus)}, in one pass. */
    public double[] shiftFactorsAt(int bus, List<LineLimit> limits) {
        double[] oneMw = new double[busCount()];
        oneMw[bus] = 1;
        double[] changes = flow().flowChangesMw(oneMw);
        return limits.stream()
                .mapToDouble(limit ->
                        changes[limit.line()] + (limit.isIntact() ? 0 : outageFactor(limit) * changes[limit.outage()]))
                .toArray();
    }

    /**
     * By period and then by line, each greatest excess that is above the tolerance.
     *
     * @param withOutages whether to look beyond the intact network, if the study asks for contingencies
     * @param stopped called often, from several threads
     * @throws CancellationException soon after {@code stopped} turns true
     */
    public List<Overload> overloads(
            double[][] injectionMwByPeriod, double toleranceMw, boolean withOutages, BooleanSupplier stopped) {
        if (!limited) {
            return List.of();
        }
        double[][] flowsMw =
                Arrays.stream(injectionMwByPeriod).map(flow()::flowsMw).toArray(double[][]::new);
        return search()
                .find(flowsMw, toleranceMw, withOutages && contingencies == Contingencies.LINES, stopped)
                .stream()
                .map(worst -> new Overload(
                        worst.period(), new LineLimit(worst.line(), worst.outage()), worst.flowMw(), worst.excessMw()))
                .toList();
    }

    PowerFlow flow() {
        return search().flow();
    }

    /** The median size. There must be a line. */
    double typicalSusceptance() {
        return IntStream.range(0, lineCount())
                .mapToDouble(line -> Math.abs(flow().susceptance(line)))
                .sorted()
                .toArray()[lineCount() / 2];
    }

    double circulatingMw(LineLimit limit) {
        return flow().circulatingMw(limit.line())
                + (limit.isIntact() ? 0 : outageFactor(limit) * flow().circulatingMw(limit.outage()));
    }

    double outageFactor(LineLimit limit) {
        return search().outageFactor(limit.line(), limit.outage());
    }

    private synchronized OverloadSearch search() {
        if (search == null) {
            search = new OverloadSearch(new PowerFlow(network, topology), ratings);
        }
        return search;
    }
}
