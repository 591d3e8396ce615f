package dev.windlass.model.rules;

import dev.windlass.model.DispatchCase;

/** Holds a case against the service's limits, by counting alone. */
final class CaseLimits {
    private CaseLimits() {}

    /** True if the case is small enough for its other rules to run. */
    static boolean check(DispatchCase dispatchCase, Limits limits, Faults faults) {
        int units = dispatchCase.units().size();
        int sources =
                dispatchCase.windFarms().size() + dispatchCase.solarPlants().size();
        boolean fits = fits(units, "unit", "units", limits.units(), faults.at("units"));
        fits &= fits(dispatchCase.periods(), "period", "periods", limits.periods(), faults.at("demandMw"));
        fits = fits
                && fits(
                        (long) units * dispatchCase.periods(),
                        "unit-period",
                        "unit-periods",
                        limits.unitPeriods(),
                        faults.at("demandMw"));
        fits &= fits(
                sources,
                "renewable source",
                "sources",
                limits.sources(),
                faults.at(dispatchCase.windFarms().isEmpty() ? "solarPlants" : "windFarms"));
        return fits;
    }

    static boolean fits(long count, String noun, String setting, int limit, Faults faults) {
        if (count > limit) {
            faults.add("There are " + Wording.count(count, noun) + ". " + Limits.named(setting, limit));
        }
        return count <= limit;
    }
}
