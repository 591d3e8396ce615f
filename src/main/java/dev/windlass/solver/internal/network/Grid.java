package dev.windlass.solver.internal.network;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Storage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case's network, with every plant at its bus. Buses, lines and links are numbered in the case's order. */
public final class Grid {
    private final Network network;
    private final Contingencies contingencies;
    private final int[] unitBus;
    private final int[] storeBus;
    private final int[] sourceBus;

    public Grid(DispatchCase source, Network network, Contingencies contingencies) {
        this.network = network;
        this.contingencies = contingencies;
        Map<String, Integer> indexes = new HashMap<>();
        network.buses().forEach(bus -> indexes.put(bus.id(), indexes.size()));
        unitBus = buses(source.units().stream().map(Unit::bus), indexes);
        storeBus = buses(source.storage().stream().map(Storage::bus), indexes);
        sourceBus = buses(
                Stream.concat(
                        source.windFarms().stream().map(WindFarm::bus),
                        source.solarPlants().stream().map(SolarPlant::bus)),
                indexes);
    }

    private static int[] buses(Stream<@Nullable String> ids, Map<String, Integer> indexes) {
        return ids.mapToInt(id -> Objects.requireNonNull(indexes.get(id), id)).toArray();
    }

    public Network network() {
        return network;
    }

    public Contingencies contingencies() {
        return contingencies;
    }

    public int busCount() {
        return network.buses().size();
    }

    public int linkCount() {
        return network.links().size();
    }

    public int sourceCount() {
        return sourceBus.length;
    }

    public int unitBus(int unit) {
        return unitBus[unit];
    }

    public int storeBus(int store) {
        return storeBus[store];
    }

    public int sourceBus(int source) {
        return sourceBus[source];
    }
}
