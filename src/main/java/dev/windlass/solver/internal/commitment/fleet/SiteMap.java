package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.network.Grid;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the places where power enters: the buses of units and stores, the other buses, and then the links. Without a network
 * there is one bus.
 */
final class SiteMap {
    /** The first sites, which have a unit or a store. */
    final int plannedSites;

    private final Problem problem;
    private final @Nullable Grid grid;
    private final int[] busBySite;
    private final int[] siteByBus;

    SiteMap(Problem problem) {
        this.problem = problem;
        Grid network = problem.grid();
        grid = network;
        int[] planned = network == null
                ? new int[] {0}
                : IntStream.concat(
                                IntStream.range(0, problem.unitCount()).map(network::unitBus),
                                IntStream.range(0, problem.stores().size()).map(network::storeBus))
                        .distinct()
                        .toArray();
        plannedSites = planned.length;
        busBySite = IntStream.concat(
                        IntStream.of(planned), IntStream.range(0, network == null ? 1 : network.busCount()))
                .distinct()
                .toArray();
        siteByBus = new int[busBySite.length];
        IntStream.range(0, busBySite.length).forEach(site -> siteByBus[busBySite[site]] = site);
    }

    int buses() {
        return busBySite.length;
    }

    int islands() {
        return grid == null ? 1 : grid.islandCount();
    }

    int island(int bus) {
        return grid == null ? 0 : grid.island(bus);
    }

    int ofBus(int bus) {
        return siteByBus[bus];
    }

    int ofUnit(int unit) {
        return grid == null ? 0 : siteByBus[grid.unitBus(unit)];
    }

    int ofStore(int store) {
        return grid == null ? 0 : siteByBus[grid.storeBus(store)];
    }

    int ofLink(int link) {
        return busBySite.length + link;
    }

    double demandMw(int period, int bus) {
        double share = grid == null
                ? 1
                : problem.period(period).conditions().demandShares().get(bus);
        return share * problem.period(period).demandMw();
    }

    /** A factor on each bus's injection, as one on each site's output. A link injects at one end what it draws at the other. */
    double[] bySite(IntToDoubleFunction byBus) {
        double[] factors = new double[busBySite.length + (grid == null ? 0 : grid.linkCount())];
        for (int site = 0; site < busBySite.length; site++) {
            factors[site] = byBus.applyAsDouble(busBySite[site]);
        }
        for (int link = 0; grid != null && link < grid.linkCount(); link++) {
            factors[ofLink(link)] = factors[siteByBus[grid.linkTo(link)]] - factors[siteByBus[grid.linkFrom(link)]];
        }
        return factors;
    }

    /** By bus, what these outputs by site put into the network, less the period's demand. */
    double[] injectionsMw(int period, double[] outputsMw) {
        double[] injections = new double[busBySite.length];
        for (int bus = 0; bus < injections.length; bus++) {
            injections[bus] = outputsMw[siteByBus[bus]] - demandMw(period, bus);
        }
        for (int link = 0; grid != null && link < grid.linkCount(); link++) {
            injections[grid.linkTo(link)] += outputsMw[ofLink(link)];
            injections[grid.linkFrom(link)] -= outputsMw[ofLink(link)];
        }
        return injections;
    }

    int count() {
        return busBySite.length + (grid == null ? 0 : grid.linkCount());
    }
}
