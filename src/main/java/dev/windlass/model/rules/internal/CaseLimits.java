package dev.windlass.model.rules.internal;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Penalties;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.List;

/** Holds a case against the service's limits, by counting alone. */
public final class CaseLimits {
    private CaseLimits() {}

    /** True if the case is small enough for its other rules to run. */
    public static boolean check(DispatchCase dispatchCase, Limits limits, Faults faults) {
        int units = dispatchCase.units().size();
        int stores = dispatchCase.storage().size();
        int sources = dispatchCase.sourceCount();
        boolean fits = fits(units, "unit", "units", limits.units(), faults.at("units"));
        fits &= fits(dispatchCase.periods(), "period", "periods", limits.periods(), faults.at("demandMw"));
        fits &= fits(stores, "store", "stores", limits.stores(), faults.at("storage"));
        Network network = dispatchCase.network();
        fits &= network == null || fits(network, limits, faults.at("network"));
        // A store or a link weighs on a solver as a unit does.
        long dispatched =
                (long) units + stores + (network == null ? 0 : network.links().size());
        fits = fits
                && fits(
                        dispatched * dispatchCase.periods(),
                        "unit-period",
                        "unit-periods",
                        limits.unitPeriods(),
                        faults.at("demandMw"));
        Losses losses = dispatchCase.losses();
        if (fits && losses != null && losses.b() != null && units > limits.lossUnits()) {
            faults.add(
                    "losses/b",
                    "A loss matrix is given for " + Wording.count(units, "unit") + ". "
                            + Limits.named("loss-units", limits.lossUnits()));
            fits = false;
        }
        fits &= fits(
                sources,
                "renewable source",
                "sources",
                limits.sources(),
                faults.at(
                        !dispatchCase.windFarms().isEmpty()
                                ? "windFarms"
                                : dispatchCase.solarPlants().isEmpty() ? "forecasts" : "solarPlants"));
        return fits;
    }

    /** How many values a solution holds for each period. */
    public static long resultValuesPerPeriod(DispatchCase dispatchCase) {
        List<Unit> units = dispatchCase.units();
        boolean switches = units.stream().anyMatch(unit -> unit.commitment() != null || unit.availableMw() != null);
        // Output and state of each unit; output and level of each store.
        long values = Limits.FIGURES_PER_PERIOD
                + (switches ? 2L : 1L) * units.size()
                + 2L * dispatchCase.storage().size();
        Network network = dispatchCase.network();
        if (network == null) {
            return values;
        }
        Penalties penalties = dispatchCase.penalties();
        boolean sheds = penalties != null && penalties.unservedPerMwh() != null;
        // Price and unserved demand of each bus; the flow of each line and link; the output of each source.
        return values
                + (sheds ? 2L : 1L) * network.buses().size()
                + network.lines().size()
                + network.links().size()
                + dispatchCase.sourceCount();
    }

    private static boolean fits(Network network, Limits limits, Faults faults) {
        boolean fits = fits(network.buses().size(), "bus", "buses", limits.buses(), faults.at("buses"));
        fits &= fits(network.lines().size(), "line", "lines", limits.lines(), faults.at("lines"));
        fits &= fits(network.links().size(), "link", "links", limits.links(), faults.at("links"));
        return fits;
    }

    public static boolean fits(long count, String noun, String setting, int limit, Faults faults) {
        if (count > limit) {
            faults.add("There are " + Wording.count(count, noun) + ". " + Limits.named(setting, limit));
        }
        return count <= limit;
    }
}
