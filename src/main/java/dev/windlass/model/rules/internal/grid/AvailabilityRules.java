package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.internal.Amount;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a unit's ceiling and floor in each period: they must leave it an output to run at. */
public final class AvailabilityRules {
    private AvailabilityRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the unit
     */
    static void check(Unit unit, int periods, Faults faults) {
        Amount.MW.check("maxReserveMw", unit.maxReserveMw(), faults);
        Amount.MW.check("requiredMw", unit.requiredMw(), periods, faults);
        Series available = unit.availableMw();
        if (available != null) {
            Checks.length("availableMw", available, periods, faults);
            Checks.each(
                    "availableMw",
                    available,
                    mw -> mw > Checks.LARGEST_MW,
                    "that is beyond any unit. Give it in MW, not in kW or W.",
                    faults);
            if (faults.at("minMw").sound()) {
                Checks.each(
                        "availableMw",
                        available,
                        mw -> mw != 0 && mw < unit.minMw(),
                        "the unit cannot run below its minMw of " + plain(unit.minMw())
                                + ". Give 0 for an outage, or at least minMw. It is in MW, not a share.",
                        faults);
            }
        }
        if ((available != null || unit.requiredMw() != null) && faults.sound()) {
            int distinctPeriods = Math.max(size(available), size(unit.requiredMw()));
            for (int t = 0; t < Math.min(periods, distinctPeriods) && !faults.full(); t++) {
                checkPeriod(unit, t, faults);
            }
        }
    }

    /** The least output from {@code mw} up that lies in no zone. */
    public static double lowestAllowedMw(double mw, List<ProhibitedZone> zones) {
        double lowestMw = mw;
        for (ProhibitedZone zone : zones.stream()
                .sorted(Comparator.comparingDouble(ProhibitedZone::fromMw))
                .toList()) {
            if (zone.fromMw() < lowestMw && lowestMw < zone.toMw()) {
                lowestMw = zone.toMw();
            }
        }
        return lowestMw;
    }

    /** The place of a period's value, which is the first where one value serves all periods. */
    static Faults entry(String field, @Nullable Series series, int period, Faults faults) {
        return faults.at(field).at(size(series) == 1 ? 0 : period);
    }

    private static void checkPeriod(Unit unit, int t, Faults faults) {
        double requiredMw = unit.requiredMwAt(t);
        double ceilingMw = Math.min(unit.maxMw(), unit.availableMwAt(t));
        Faults floor = entry("requiredMw", unit.requiredMw(), t, faults);
        if (!floor.sound()) {
            return;
        }
        if (requiredMw > 0 && unit.outAt(t)) {
            floor.add("requiredMw is " + plain(requiredMw) + " in period " + (t + 1)
                    + ", but availableMw is 0 there, which is an outage. Give a requiredMw of 0 for that period.");
        } else if (requiredMw > ceilingMw) {
            floor.add("requiredMw is " + plain(requiredMw) + " in period " + (t + 1) + ", above the "
                    + (ceilingMw < unit.maxMw() ? "availableMw" : "maxMw") + " of " + plain(ceilingMw)
                    + ". Lower the floor, or raise the ceiling.");
        } else if (requiredMw > 0
                && lowestAllowedMw(Math.max(unit.minMw(), requiredMw), unit.prohibitedZones()) > ceilingMw) {
            floor.add("requiredMw is " + plain(requiredMw) + " in period " + (t + 1)
                    + ", but prohibited zones cover every output from there to " + plain(ceilingMw)
                    + " MW. Lower it to the edge of a zone.");
        } else if (unit.commitment() == null
                && !unit.outAt(t)
                && lowestAllowedMw(unit.minMw(), unit.prohibitedZones()) > ceilingMw) {
            entry("availableMw", unit.availableMw(), t, faults)
                    .add("availableMw is " + plain(ceilingMw)
                            + ", but prohibited zones cover every output up to there. Give 0 for an outage.");
        }
    }

    private static int size(@Nullable Series series) {
        return series == null ? 1 : series.size();
    }
}
