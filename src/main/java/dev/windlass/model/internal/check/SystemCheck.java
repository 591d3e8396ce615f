package dev.windlass.model.internal.check;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Violation;
import dev.windlass.model.Violation.Kind;

/** The constraints on all plants together: balance, allowance, reserve and emission caps. */
record SystemCheck(DispatchCase dispatchCase, OperatingRules rules, Breaches breaches) {

    void check(int t, double renewableMw, PeriodFigures figures) {
        Breaches.Subject period = breaches.of(t, null);
        double needMw = dispatchCase.demandMw().at(t) + figures.totals().lossMw();
        double toServeMw = needMw - figures.unservedMw();
        period.within(
                Kind.BALANCE,
                Math.abs(figures.surplusMw()),
                figures.unservedMw() == 0
                        ? "supplies %s MW, but demand and losses are %s MW"
                        : "supplies %s MW, but served demand and losses are %s MW",
                toServeMw + figures.surplusMw(),
                toServeMw);
        if (period.atMost(
                Kind.RENEWABLE_ALLOWANCE,
                renewableMw,
                rules.allowanceMw().at(t),
                "counts on %s MW of renewables, over the allowance of %s MW")) {
            period.atLeast(
                    Kind.RENEWABLE_ALLOWANCE,
                    renewableMw,
                    rules.leastRenewableMw(t),
                    "counts on %s MW of renewables, but must take %s MW");
        }
        checkUnserved(
                period,
                figures.unservedMw(),
                Math.max(needMw, dispatchCase.demandMw().at(t)));
        if (figures.requiredReserveMw() > 0 && dispatchCase.softened().reservePerMwh() == null) {
            period.atLeast(
                    Kind.RESERVE,
                    figures.headroomMw(),
                    figures.requiredReserveMw(),
                    "has %s MW of headroom, but needs %s MW of reserve");
        }
        Series caps = dispatchCase.emissionCapPerHour();
        double rate = figures.emissionPerHour();
        if (caps != null && overCap(rate, caps.at(t))) {
            period.add(
                    Kind.EMISSION_CAP_PER_HOUR,
                    rate - caps.at(t),
                    "emits %s an hour, over the cap of %s",
                    rate,
                    caps.at(t));
        }
    }

    /** On a network each bus has its own limit, and those may add up to more than the net demand. */
    private void checkUnserved(Breaches.Subject period, double unservedMw, double needMw) {
        if (!period.atLeast(Kind.UNSERVED_DEMAND, unservedMw, 0, "leaves %s MW unserved, which is less than %s")) {
            return;
        }
        if (dispatchCase.softened().unservedPerMwh() == null) {
            period.atMost(
                    Kind.UNSERVED_DEMAND, unservedMw, 0, "leaves %s MW unserved, but the case sets no price for that");
        } else if (dispatchCase.network() == null) {
            period.atMost(
                    Kind.UNSERVED_DEMAND,
                    unservedMw,
                    Math.max(0, needMw),
                    "leaves %s MW unserved, but needs only %s MW");
        }
    }

    void checkTotalCap(double emission) {
        Double cap = dispatchCase.emissionCapTotal();
        if (cap != null && overCap(emission, cap)) {
            String message = "The total emission of " + plain(emission) + " is over the cap of " + plain(cap) + ".";
            breaches.found().accept(new Violation(Kind.EMISSION_CAP_TOTAL, null, null, emission - cap, message));
        }
    }

    private static boolean overCap(double emission, double cap) {
        return Breaches.exceeds(emission - cap, Tolerances.CAP_SHARE * Math.abs(cap));
    }
}
