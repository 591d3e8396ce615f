package dev.windlass.model.rules;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.internal.CaseLimits;
import dev.windlass.model.rules.internal.CaseWarnings;
import dev.windlass.model.rules.internal.Ids;
import dev.windlass.model.rules.internal.Magnitudes;
import dev.windlass.model.rules.internal.grid.GridRules;
import dev.windlass.model.rules.internal.renewable.RenewableRules;
import dev.windlass.model.rules.internal.thermal.LossRules;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules of a case, whatever is asked of it. */
public final class CaseRules {
    private static final double MINUTES_IN_A_LEAP_YEAR = 366 * 24 * 60;

    private CaseRules() {}

    /** @param faults placed at the case */
    public static void check(DispatchCase dispatchCase, Limits limits, Faults faults) {
        if (!CaseLimits.check(dispatchCase, limits, faults)) {
            return;
        }
        int periods = faults.known("demandMw") ? dispatchCase.periods() : 0;
        checkDemand(dispatchCase, faults);
        Checks.between("periodMinutes", dispatchCase.periodMinutes(), 0.001, MINUTES_IN_A_LEAP_YEAR, faults);
        checkStartTime(dispatchCase.startTime(), faults.at("startTime"));
        Checks.text("currency", dispatchCase.currency(), faults);
        Checks.text("emissionUnit", dispatchCase.emissionUnit(), faults);
        checkRates("pricePerMwh", dispatchCase.pricePerMwh(), periods, faults);
        checkCaps(dispatchCase, periods, faults);
        checkUnits(dispatchCase.units(), limits, faults.at("units"));
        checkIds(dispatchCase, faults);
        Losses losses = dispatchCase.losses();
        if (losses != null && !dispatchCase.units().isEmpty()) {
            LossRules.check(losses, dispatchCase.units(), faults.at("losses"));
        }
        RenewableRules.check(dispatchCase, periods, faults);
        GridRules.checkCase(dispatchCase, periods, limits, faults);
    }

    /** Oddities of a valid case that its sender should know of. */
    public static List<String> warnings(DispatchCase dispatchCase) {
        return CaseWarnings.of(dispatchCase);
    }

    static boolean lacksEmissionCurves(DispatchCase dispatchCase, Faults faults) {
        List<Unit> units = dispatchCase.units();
        return !units.isEmpty()
                && IntStream.range(0, units.size())
                        .allMatch(i -> units.get(i).emission() == null && faults.known("units/" + i + "/emission"));
    }

    private static void checkDemand(DispatchCase dispatchCase, Faults faults) {
        Series demand = dispatchCase.demandMw();
        if (demand.size() == 0) {
            faults.add("demandMw", "demandMw is empty. Give the demand of each period, in MW.");
        }
        Checks.each("demandMw", demand, mw -> Math.abs(mw) > Checks.LARGEST_MW, Checks.megawattRule(), faults);
        if (faults.known("units")
                && faults.known("storage")
                && dispatchCase.units().stream().allMatch(unit -> unit.minMw() >= 0)
                && dispatchCase.storage().stream().allMatch(store -> store.chargeMw() == 0)) {
            Checks.each(
                    "demandMw",
                    demand,
                    mw -> mw < 0,
                    "no unit or store can take power in. Give demand as a positive number.",
                    faults);
        }
    }

    private static void checkStartTime(@Nullable String text, Faults faults) {
        if (text == null) {
            return;
        }
        try {
            ZonedDateTime start = ZonedDateTime.parse(text);
            OffsetDateTime written = OffsetDateTime.parse(text.replaceFirst("\\[.*", ""));
            if (!written.getOffset().equals(start.getOffset())) {
                faults.add("startTime is " + quoted(text) + ", but at that time the offset of " + start.getZone()
                        + " is " + start.getOffset() + ". Correct the offset or the zone.");
            } else if (start.getYear() < 1 || start.getYear() > 9999) {
                faults.add("startTime is " + quoted(text) + ", but its year must be from 1 to 9999.");
            }
        } catch (DateTimeException e) {
            faults.add(
                    "startTime is " + quoted(text)
                            + ", but must be an ISO 8601 time with an offset, such as 2026-03-29T00:00Z or 2026-03-29T00:00+01:00[Europe/Berlin].");
        }
    }

    private static void checkRates(String field, @Nullable Series series, int periods, Faults faults) {
        if (series != null) {
            Checks.length(field, series, periods, faults);
            Checks.each(
                    field,
                    series,
                    value -> Math.abs(value) > Magnitudes.LARGEST_RATE,
                    "must lie within ±1e15. Use a larger unit.",
                    faults);
        }
    }

    private static void checkCaps(DispatchCase dispatchCase, int periods, Faults faults) {
        if (dispatchCase.emissionCapPerHour() != null) {
            Checks.length("emissionCapPerHour", dispatchCase.emissionCapPerHour(), periods, faults);
        }
        if (lacksEmissionCurves(dispatchCase, faults)) {
            String detail =
                    " caps emission, but no unit has an emission curve. Add emission to the units, or remove the cap.";
            if (dispatchCase.emissionCapPerHour() != null) {
                faults.add("emissionCapPerHour", "emissionCapPerHour" + detail);
            }
            if (dispatchCase.emissionCapTotal() != null) {
                faults.add("emissionCapTotal", "emissionCapTotal" + detail);
            }
        }
    }

    private static void checkUnits(List<Unit> units, Limits limits, Faults faults) {
        if (units.isEmpty()) {
            faults.add("units is empty. Give at least one thermal unit.");
        }
        double totalMw = 0;
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            UnitRules.check(unit, limits, faults.at(i));
            totalMw += Math.max(Math.abs(unit.minMw()), Math.abs(unit.maxMw()));
        }
        if (totalMw > Magnitudes.LARGEST_TOTAL_MW && faults.sound()) {
            faults.add("The units add up to " + plain(totalMw) + " MW, but a balance holds to 1e-6 MW only up to "
                    + plain(Magnitudes.LARGEST_TOTAL_MW) + " MW. Give the limits in MW, not in kW.");
        }
    }

    private static void checkIds(DispatchCase dispatchCase, Faults faults) {
        Ids ids = new Ids("unit, farm, plant, forecast and store", "G1");
        ids.check("units", dispatchCase.units(), Unit::id, faults);
        ids.check("windFarms", dispatchCase.windFarms(), WindFarm::id, faults);
        ids.check("solarPlants", dispatchCase.solarPlants(), SolarPlant::id, faults);
        ids.check("forecasts", dispatchCase.forecasts(), PowerForecast::id, faults);
        ids.check("storage", dispatchCase.storage(), Storage::id, faults);
    }
}
