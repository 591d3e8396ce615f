package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.Magnitudes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules of the buses: their names, the plants that stand at them, and their shares of demand. */
final class BusRules {
    private static final double LARGEST_SHARE = 1e15;

    /** Shares whose sum is less than this part of their sizes' sum cancel, but for rounding. */
    private static final double CANCELLED = 1e-9;

    /** A unit, a source or a store, with the place of its {@code bus}. */
    private record Plant(@Nullable String bus, Faults faults) {}

    private final List<String> ids;
    private final Set<String> known;

    /** Whether every bus has a readable id, so that a name which is not among them is truly unknown. */
    private final boolean complete;

    /** @param faults placed at the network */
    BusRules(Network network, Faults faults) {
        ids = network.buses().stream().map(Network.Bus::id).toList();
        known = ids.stream().collect(Collectors.toUnmodifiableSet());
        complete = !ids.isEmpty() && IntStream.range(0, ids.size()).allMatch(b -> faults.known("buses/" + b + "/id"));
    }

    /** @param faults placed at a case that has no network */
    static void checkNoneIsNamed(DispatchCase dispatchCase, Faults faults) {
        List<Plant> placed = plants(dispatchCase, faults).stream()
                .filter(plant -> plant.bus() != null)
                .toList();
        if (!placed.isEmpty()) {
            String others =
                    placed.size() == 1 ? "" : " here and at " + Wording.count(placed.size() - 1L, "other plant");
            placed.get(0)
                    .faults()
                    .add("bus is given" + others + ", but the case has no network. Add network, or leave bus out.");
        }
    }

    /** @param faults placed at the case */
    void checkPlants(DispatchCase dispatchCase, Faults faults) {
        for (Plant plant : plants(dispatchCase, faults)) {
            if (plant.bus() == null) {
                plant.faults().add("The case has a network, so bus is required. Give the id of one of its buses.");
            } else {
                checkName("bus", plant.bus(), plant.faults());
            }
        }
    }

    /** @param faults placed at the field */
    void checkName(String field, String bus, Faults faults) {
        if (complete && !known.contains(bus)) {
            faults.add(field + " is " + quoted(bus)
                    + ", but the network has no such bus. Add it to buses, or take one of " + Wording.some(ids) + ".");
        }
    }

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the list of buses
     */
    static void checkShares(List<Network.Bus> buses, Series demandMw, int periods, Faults faults) {
        List<Series> shares = new ArrayList<>();
        for (int b = 0; b < buses.size(); b++) {
            Series share = buses.get(b).demandShare();
            if (share != null) {
                Checks.length("demandShare", share, periods, faults.at(b));
                Checks.each(
                        "demandShare",
                        share,
                        value -> Math.abs(value) > LARGEST_SHARE,
                        "must lie within ±1e15. Only the shares' proportions count, so scale them all down.",
                        faults.at(b));
                shares.add(share);
            }
        }
        boolean varying = shares.stream().anyMatch(share -> share.size() > 1);
        double sum = 0;
        double sizes = 0;
        for (int t = 0; t < periods && faults.sound(); t++) {
            if (t == 0 || varying) {
                int period = t;
                sum = shares.stream().mapToDouble(share -> share.at(period)).sum();
                sizes = shares.stream()
                        .mapToDouble(share -> Math.abs(share.at(period)))
                        .sum();
            }
            checkSum(demandMw.at(t), sum, sizes, t, faults);
        }
    }

    private static void checkSum(double demandMw, double sum, double sizes, int period, Faults faults) {
        if (Math.abs(demandMw) > 0 && Math.abs(sum) <= CANCELLED * sizes) {
            faults.add("The buses' demandShare adds up to 0 in period " + (period + 1) + ", so its demand of "
                    + plain(demandMw) + " MW stands at no bus. Give each bus with load a demandShare, such as its MW.");
        } else if (Math.abs(demandMw) <= Checks.LARGEST_MW
                && Math.abs(demandMw) * sizes > Magnitudes.LARGEST_TOTAL_MW * Math.abs(sum)) {
            faults.add("The buses' demandShare nearly cancels in period " + (period + 1) + ", so its demand of "
                    + plain(demandMw) + " MW becomes " + plain(Math.abs(demandMw * sizes / sum))
                    + " MW of loads and infeeds. Check the signs of the shares.");
        }
    }

    private static List<Plant> plants(DispatchCase dispatchCase, Faults faults) {
        List<Plant> plants = new ArrayList<>();
        collect(dispatchCase.units(), Unit::bus, faults.at("units"), plants);
        collect(dispatchCase.windFarms(), WindFarm::bus, faults.at("windFarms"), plants);
        collect(dispatchCase.solarPlants(), SolarPlant::bus, faults.at("solarPlants"), plants);
        collect(dispatchCase.forecasts(), PowerForecast::bus, faults.at("forecasts"), plants);
        collect(dispatchCase.storage(), Storage::bus, faults.at("storage"), plants);
        return plants;
    }

    private static <T> void collect(
            List<T> entries, Function<T, @Nullable String> busOf, Faults faults, List<Plant> plants) {
        for (int i = 0; i < entries.size(); i++) {
            plants.add(new Plant(busOf.apply(entries.get(i)), faults.at(i).at("bus")));
        }
    }
}
