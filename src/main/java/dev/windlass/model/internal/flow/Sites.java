package dev.windlass.model.internal.flow;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Schedule;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.Storage;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bus of every plant, and of each end of every link. Sources are the wind farms, and then the solar plants. */
public final class Sites {
    private final int[] units;
    private final int[] stores;
    private final int[] sources;
    private final int[] linksFrom;
    private final int[] linksTo;

    public Sites(DispatchCase source, Network network, Topology topology) {
        units = source.units().stream().map(Unit::bus).mapToInt(topology::bus).toArray();
        stores = source.storage().stream()
                .map(Storage::bus)
                .mapToInt(topology::bus)
                .toArray();
        sources = Stream.of(
                        source.windFarms().stream().map(WindFarm::bus),
                        source.solarPlants().stream().map(SolarPlant::bus),
                        source.forecasts().stream().map(PowerForecast::bus))
                .flatMap(buses -> buses)
                .mapToInt(topology::bus)
                .toArray();
        linksFrom = network.links().stream()
                .mapToInt(link -> topology.bus(link.from()))
                .toArray();
        linksTo = network.links().stream()
                .mapToInt(link -> topology.bus(link.to()))
                .toArray();
    }

    public int sourceCount() {
        return sources.length;
    }

    public int unitBus(int unit) {
        return units[unit];
    }

    public int storeBus(int store) {
        return stores[store];
    }

    public int sourceBus(int source) {
        return sources[source];
    }

    public int linkFrom(int link) {
        return linksFrom[link];
    }

    public int linkTo(int link) {
        return linksTo[link];
    }

    /**
     * By bus, what a schedule puts in less what it takes out.
     *
     * @throws IllegalArgumentException if the period does not have the case's plants, links and buses
     */
    double[] injectionsMw(Schedule.Period period, double[] demandsMw) {
        double[] injections = Arrays.stream(demandsMw).map(mw -> -mw).toArray();
        add(injections, units, 1, period.unitsMw(), "unitsMw");
        add(injections, stores, 1, period.storageMw(), "storageMw");
        add(injections, sources, 1, period.sourcesMw(), "sourcesMw");
        add(injections, linksFrom, -1, period.linksMw(), "linksMw");
        add(injections, linksTo, 1, period.linksMw(), "linksMw");
        if (period.busUnservedMw() != null) {
            int[] everyBus = IntStream.range(0, injections.length).toArray();
            add(injections, everyBus, 1, period.busUnservedMw(), "busUnservedMw");
        }
        return injections;
    }

    private static void add(double[] injections, int[] buses, int sign, @Nullable Vector mw, String field) {
        if ((mw == null ? 0 : mw.size()) != buses.length) {
            throw new IllegalArgumentException("Each period must have " + buses.length + " values in " + field + ".");
        }
        for (int k = 0; mw != null && k < buses.length; k++) {
            injections[buses[k]] += sign * mw.get(k);
        }
    }
}
