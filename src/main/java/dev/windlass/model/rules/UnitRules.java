package dev.windlass.model.rules;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.ReserveCost;
import dev.windlass.model.Unit;
import dev.windlass.model.rules.internal.CaseLimits;
import dev.windlass.model.rules.internal.Magnitudes;
import dev.windlass.model.rules.internal.grid.AvailabilityRules;
import dev.windlass.model.rules.internal.thermal.CurveRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of one thermal unit. */
public final class UnitRules {
    private UnitRules() {}

    /** @param faults placed at the unit */
    public static void check(Unit unit, Limits limits, Faults faults) {
        Checks.megawatts("minMw", unit.minMw(), faults);
        Checks.megawatts("maxMw", unit.maxMw(), faults);
        if (unit.initialMw() != null) {
            Checks.megawatts("initialMw", unit.initialMw(), faults);
        }
        if (unit.minMw() > unit.maxMw()) {
            faults.add(
                    "minMw",
                    "minMw is " + plain(unit.minMw()) + ", above the maxMw of " + plain(unit.maxMw())
                            + ". The two may be swapped.");
        }
        checkRamp("rampUpMwPerHour", unit.rampUpMwPerHour(), faults);
        checkRamp("rampDownMwPerHour", unit.rampDownMwPerHour(), faults);
        boolean rangeIsSound =
                -Checks.LARGEST_MW <= unit.minMw() && unit.minMw() <= unit.maxMw() && unit.maxMw() <= Checks.LARGEST_MW;
        // Rules that rest on a faulty range would only repeat its fault; NaN passes them.
        CurveRules curves =
                rangeIsSound ? new CurveRules(unit.minMw(), unit.maxMw()) : new CurveRules(Double.NaN, Double.NaN);
        curves.checkCost(unit.cost(), limits, faults.at("cost"));
        if (unit.emission() != null) {
            curves.checkEmission(unit.emission(), faults.at("emission"));
        }
        if (CaseLimits.fits(
                unit.prohibitedZones().size(),
                "prohibited zone",
                "zones",
                limits.zones(),
                faults.at("prohibitedZones"))) {
            checkZones(unit, rangeIsSound, faults.at("prohibitedZones"));
        }
        ReserveCost reserve = unit.reserveCost();
        if (reserve != null) {
            Checks.between(
                    "constant",
                    reserve.constant(),
                    -Magnitudes.LARGEST_RATE,
                    Magnitudes.LARGEST_RATE,
                    faults.at("reserveCost"));
            Checks.between("linear", reserve.linear(), 0, Magnitudes.LARGEST_RATE, faults.at("reserveCost"));
        }
    }

    private static void checkRamp(String field, @Nullable Double ramp, Faults faults) {
        if (ramp != null && ramp < 0) {
            faults.add(
                    field,
                    field + " is " + plain(ramp)
                            + ", but ramps in both directions are given as positive numbers. Leave it out for no limit.");
        }
    }

    private static void checkZones(Unit unit, boolean rangeIsSound, Faults faults) {
        List<ProhibitedZone> zones = unit.prohibitedZones();
        for (int z = 0; z < zones.size(); z++) {
            ProhibitedZone zone = zones.get(z);
            if (zone.fromMw() >= zone.toMw()) {
                faults.at(z)
                        .add(
                                "fromMw",
                                "fromMw is " + plain(zone.fromMw()) + ", but must be below the toMw of "
                                        + plain(zone.toMw()) + ". Swap the two, or remove the zone.");
            }
        }
        if (rangeIsSound && AvailabilityRules.lowestAllowedMw(unit.minMw(), zones) > unit.maxMw()) {
            faults.add("The prohibited zones cover the whole range from " + plain(unit.minMw()) + " to "
                    + plain(unit.maxMw())
                    + " MW, so the unit cannot run. List the ranges to avoid, not those allowed.");
        }
    }
}
