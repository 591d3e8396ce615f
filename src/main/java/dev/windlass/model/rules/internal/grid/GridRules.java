package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Penalties;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.internal.Amount;
import dev.windlass.model.rules.internal.Magnitudes;
import dev.windlass.model.rules.internal.renewable.ForecastRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The way in to this package's rules. */
public final class GridRules {

    private GridRules() {}

    /**
     * Runs after the rules of the units' own limits and curves, on which these rest.
     *
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the case
     */
    public static void checkCase(DispatchCase dispatchCase, int periods, Limits limits, Faults faults) {
        double periodHours = faults.at("periodMinutes").sound() ? dispatchCase.periodHours() : Double.NaN;
        boolean classic = dispatchCase.isClassic();
        for (int i = 0; i < dispatchCase.units().size(); i++) {
            Unit unit = dispatchCase.units().get(i);
            Faults here = faults.at("units").at(i);
            if (!classic && here.sound()) {
                checkIncrementalCost(unit, here);
            }
            AvailabilityRules.check(unit, periods, here);
            Commitment commitment = unit.commitment();
            if (commitment != null) {
                CommitmentRules.check(unit, commitment, limits, here);
                if (unit.requiredMw() != null && here.sound()) {
                    CommitmentRules.checkFloors(unit, commitment, periods, periodHours, here);
                }
            }
        }
        checkStorage(dispatchCase.storage(), periods, faults.at("storage"));
        ForecastRules.check(dispatchCase, periods, faults);
        Amount.MW.check("reserveMw", dispatchCase.reserveMw(), periods, faults);
        Penalties penalties = dispatchCase.penalties();
        if (penalties != null) {
            Amount.PRICE.check("unservedPerMwh", penalties.unservedPerMwh(), faults.at("penalties"));
            Amount.PRICE.check("reservePerMwh", penalties.reservePerMwh(), faults.at("penalties"));
            Amount.PRICE.check("overloadPerMwh", penalties.overloadPerMwh(), faults.at("penalties"));
        }
        Network network = dispatchCase.network();
        if (network != null) {
            NetworkRules.check(dispatchCase, network, periods, faults);
        } else if (faults.known("network")) {
            BusRules.checkNoneIsNamed(dispatchCase, faults);
        }
    }

    /** @param faults placed at the object that holds {@code case} and {@code study} */
    public static void checkStudy(DispatchCase dispatchCase, StudySettings study, Faults faults) {
        if (dispatchCase.penalties() != null && study.objective() != Objective.COST) {
            faults.add(
                    "case/penalties",
                    "penalties are costs, so they need the objective cost, and this study asks for "
                            + study.objective().wireName()
                            + ", where breaking a constraint could count as a gain. Leave penalties out, or ask for cost.");
        }
        if (study.securedAgainst() != Contingencies.NONE
                && dispatchCase.network() == null
                && faults.known("case/network")) {
            faults.add(
                    "study/contingencies",
                    "contingencies is \"" + study.securedAgainst().wireName()
                            + "\", but the case has no network. Add network to the case, or leave contingencies out.");
        }
    }

    /** The names of the fields in use that lie outside the papers' model. A forecast only sets the allowance, so it is none. */
    public static List<String> fieldsInUse(DispatchCase dispatchCase, StudySettings study) {
        List<Unit> units = dispatchCase.units();
        Map<String, Boolean> used = new LinkedHashMap<>();
        used.put("availableMw", units.stream().anyMatch(unit -> unit.availableMw() != null));
        used.put("requiredMw", units.stream().anyMatch(unit -> unit.requiredMw() != null));
        used.put("maxReserveMw", units.stream().anyMatch(unit -> unit.maxReserveMw() != null));
        used.put("commitment", units.stream().anyMatch(unit -> unit.commitment() != null));
        used.put("storage", !dispatchCase.storage().isEmpty());
        used.put("reserveMw", dispatchCase.reserveMw() != null);
        used.put("penalties", dispatchCase.penalties() != null);
        used.put("network", dispatchCase.network() != null);
        used.put("renewableCosts", dispatchCase.renewableCosts() != null);
        used.put("uncoveredProbability", study.uncoveredProbability() != null);
        return used.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A linear model has fixed tolerances, so it bears a narrower range of costs than the classic solvers do. */
    private static void checkIncrementalCost(Unit unit, Faults faults) {
        CostCurve cost = unit.cost();
        double reachMw = Math.max(Math.abs(unit.minMw()), Math.abs(unit.maxMw()));
        double steepest = Math.abs(cost.linear())
                + 2 * Math.abs(cost.quadratic()) * reachMw
                + Math.abs(cost.valveAmplitude() * cost.valveFrequency());
        List<CostCurve.Point> points = cost.points();
        for (int k = 1; points != null && k < points.size(); k++) {
            CostCurve.Point left = points.get(k - 1);
            CostCurve.Point right = points.get(k);
            steepest = Math.max(steepest, Math.abs(right.cost() - left.cost()) / (right.mw() - left.mw()));
        }
        if (steepest > Amount.PRICE.most()) {
            faults.add(
                    "cost",
                    "The incremental cost reaches " + plain(steepest)
                            + " per MWh, but with outages, storage, reserve, commitment or a network it may be at most "
                            + plain(Amount.PRICE.most())
                            + ". Use a larger unit of money. To keep a unit from running, lower maxMw or availableMw.");
        }
    }

    private static void checkStorage(List<Storage> storage, int periods, Faults faults) {
        double totalMw = 0;
        for (int s = 0; s < storage.size(); s++) {
            Storage store = storage.get(s);
            StorageRules.check(store, periods, faults.at(s));
            totalMw += Math.max(store.chargeMw(), store.dischargeMw());
        }
        if (totalMw > Magnitudes.LARGEST_TOTAL_MW && faults.sound()) {
            faults.add("The stores add up to " + plain(totalMw) + " MW, but a balance holds only up to "
                    + plain(Magnitudes.LARGEST_TOTAL_MW) + " MW. Give their power in MW, not in kW.");
        }
    }
}
