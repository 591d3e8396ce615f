package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;
import static java.util.Objects.requireNonNullElse;

import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import dev.windlass.model.internal.Commitment.StartCost;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.Amount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules under which a unit may be switched, and whether they let it keep its floors. */
final class CommitmentRules {
    /** Hours are sums of period lengths, and may miss a whole number by this much. */
    private static final double ROUNDING_HOURS = 1e-9;

    private CommitmentRules() {}

    /** @param faults placed at the unit */
    static void check(Unit unit, Commitment commitment, Limits limits, Faults faults) {
        Faults here = faults.at("commitment");
        Amount.HOURS.check("initialHours", commitment.initialHours(), here);
        Amount.HOURS.check("minUpHours", commitment.minUpHours(), here);
        Amount.HOURS.check("minDownHours", commitment.minDownHours(), here);
        Amount.LUMP.check("stopCost", commitment.stopCost(), here);
        Amount.LUMP.check("startEmission", commitment.startEmission(), here);
        checkStartCosts(commitment.startCosts(), limits, here.at("startCosts"));
        double minMw = faults.at("minMw").sound() ? unit.minMw() : Double.NaN;
        checkLimit("startLimitMw", commitment.startLimitMw(), "start", minMw, here);
        checkLimit("stopLimitMw", commitment.stopLimitMw(), "stop", minMw, here);
        Double initialMw = unit.initialMw();
        if (!commitment.initiallyOn() && here.known("initiallyOn") && initialMw != null && Math.abs(initialMw) > 0) {
            faults.add(
                    "initialMw",
                    "initialMw is " + plain(initialMw)
                            + ", but initiallyOn is false, and a unit that is off gives nothing. Leave initialMw out, or set initiallyOn to true.");
        }
    }

    /**
     * Finds a floor that no schedule can keep, because the unit was forced off before it and cannot be back in time.
     *
     * @param faults placed at a unit that is sound so far
     */
    static void checkFloors(Unit unit, Commitment commitment, int periods, double periodHours, Faults faults) {
        boolean mustStart = !commitment.initiallyOn();
        boolean offBefore = mustStart;
        // The longest that the unit can have been off: since its last floor, or since before the horizon.
        double hoursOff = mustStart ? requireNonNullElse(commitment.initialHours(), Double.POSITIVE_INFINITY) : 0;
        double startLimitMw = requireNonNullElse(commitment.startLimitMw(), Double.POSITIVE_INFINITY);
        for (int t = 0; t < periods; t++) {
            double requiredMw = unit.requiredMwAt(t);
            if (requiredMw > 0) {
                Faults floor = AvailabilityRules.entry("requiredMw", unit.requiredMw(), t, faults);
                if (mustStart && hoursOff < commitment.minDownHours() - ROUNDING_HOURS) {
                    floor.add("requiredMw is " + plain(requiredMw) + " in period " + (t + 1)
                            + ", but by then the unit can have been off for only " + plain(hoursOff)
                            + " h of its minDownHours of " + plain(commitment.minDownHours())
                            + ". Begin the floor later, or shorten minDownHours.");
                } else if (offBefore && requiredMw > startLimitMw) {
                    floor.add("requiredMw is " + plain(requiredMw) + " in period " + (t + 1)
                            + ", but the unit starts then, at no more than its startLimitMw of " + plain(startLimitMw)
                            + ". Lower the floor in that period, or raise startLimitMw.");
                }
            }
            offBefore = unit.outAt(t);
            mustStart = offBefore || (mustStart && requiredMw <= 0);
            hoursOff = requiredMw > 0 ? 0 : hoursOff + periodHours;
        }
    }

    private static void checkStartCosts(List<StartCost> tiers, Limits limits, Faults faults) {
        if (tiers.size() > limits.costPoints()) {
            faults.add("There are " + Wording.count(tiers.size(), "start cost") + ". "
                    + Limits.named("cost-points", limits.costPoints()));
            return;
        }
        for (int k = 0; k < tiers.size(); k++) {
            StartCost tier = tiers.get(k);
            Faults here = faults.at(k);
            boolean inRange = Amount.HOURS.check("afterHoursOff", tier.afterHoursOff(), here);
            inRange &= Amount.LUMP.check("cost", tier.cost(), here);
            if (k == 0 || !inRange) {
                continue;
            }
            StartCost before = tiers.get(k - 1);
            if (tier.afterHoursOff() <= before.afterHoursOff()) {
                here.add(
                        "afterHoursOff",
                        "afterHoursOff is " + plain(tier.afterHoursOff()) + ", but the entry before has "
                                + plain(before.afterHoursOff())
                                + ". List the start costs from hot to cold, by rising hours, each once.");
            } else if (tier.cost() < before.cost()) {
                here.add(
                        "cost",
                        "cost is " + plain(tier.cost()) + ", below the " + plain(before.cost())
                                + " of a warmer start. Start costs must not fall with the hours off. Give each start's whole cost, not what it adds.");
            }
        }
    }

    private static void checkLimit(String field, @Nullable Double limitMw, String verb, double minMw, Faults faults) {
        if (limitMw == null) {
            return;
        }
        if (limitMw < minMw) {
            faults.add(
                    field,
                    field + " is " + plain(limitMw) + ", below the minMw of " + plain(minMw)
                            + ", so the unit could never " + verb
                            + ". It caps the whole output, not the part above minMw: give at least minMw, or leave it out.");
        } else {
            Checks.megawatts(field, limitMw, faults);
        }
    }
}
