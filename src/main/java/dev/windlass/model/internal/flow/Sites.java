package dev.windlass.model.internal.flow;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Storage;
import java.util.stream.Stream;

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
        sources = Stream.concat(
                        source.windFarms().stream().map(WindFarm::bus),
                        source.solarPlants().stream().map(SolarPlant::bus))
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
}
