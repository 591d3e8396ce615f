package dev.windlass.model.internal.check;

import dev.windlass.model.ProhibitedZone;
import dev.windlass.model.Unit;
import dev.windlass.model.Violation.Kind;
import dev.windlass.model.internal.Commitment;

/** A unit's state, limits, ramps and times in one period. */
final class UnitCheck {
    private final UnitPeriod state;
    private final Unit unit;
    private final double mw;
    private final Breaches.Subject subject;

    private UnitCheck(UnitPeriod state, Breaches breaches) {
        this.state = state;
        unit = state.unit();
        mw = state.mw();
        subject = breaches.of(state.period(), unit.id());
    }

    static void check(UnitPeriod state, double hours, Breaches breaches) {
        UnitCheck check = new UnitCheck(state, breaches);
        check.state(hours);
        if (state.on()) {
            check.limits();
            check.zones(breaches.toleranceMw());
        }
        check.floor();
        check.ramps();
        check.switching();
    }

    private void state(double hours) {
        boolean out = unit.outAt(state.period());
        if (state.on() && out) {
            subject.add(Kind.UNIT_STATE, hours, "is on during its outage");
        } else if (!state.on() && !out && unit.commitment() == null) {
            subject.add(Kind.UNIT_STATE, hours, "is off, but has neither an outage nor commitment");
        }
        if (!state.on() && mw != 0) {
            subject.add(Kind.OUTPUT_WHILE_OFF, Math.abs(mw), "is off, but gives %s MW", mw);
        }
    }

    private void limits() {
        if (subject.atLeast(Kind.MINIMUM_OUTPUT, mw, unit.minMw(), "runs at %s MW, under its minimum of %s MW")) {
            subject.atMost(Kind.MAXIMUM_OUTPUT, mw, unit.maxMw(), "runs at %s MW, over its maximum of %s MW");
        }
        ceiling(
                Kind.AVAILABLE_OUTPUT,
                unit.availableMwAt(state.period()),
                "runs at %s MW, but only %s MW are available");
        ceiling(Kind.START_LIMIT, state.startLimitMw(), "starts at %s MW, over its start limit of %s MW");
        ceiling(Kind.STOP_LIMIT, state.stopLimitMw(), "runs at %s MW before it stops, over its stop limit of %s MW");
    }

    private void ceiling(Kind kind, double ceilingMw, String predicate) {
        if (ceilingMw < unit.maxMw()) {
            subject.atMost(kind, mw, ceilingMw, predicate);
        }
    }

    private void floor() {
        double floorMw = unit.requiredMwAt(state.period());
        if (floorMw > 0) {
            subject.atLeast(Kind.REQUIRED_OUTPUT, mw, floorMw, "gives %s MW, but is required to give %s MW");
        }
    }

    private void zones(double toleranceMw) {
        for (ProhibitedZone zone : unit.prohibitedZones()) {
            double depth = Math.min(mw - zone.fromMw(), zone.toMw() - mw);
            if (depth > toleranceMw) {
                subject.add(
                        Kind.PROHIBITED_ZONE,
                        depth,
                        "runs at %s MW, inside its prohibited zone from %s to %s MW",
                        mw,
                        zone.fromMw(),
                        zone.toMw());
            }
        }
    }

    private void ramps() {
        if (!state.ramped()) {
            return;
        }
        String rises = state.starts()
                ? "starts %s MW above its minimum, but can rise by only %s MW"
                : "rises by %s MW, but can rise by only %s MW";
        String falls = state.stops()
                ? "stops from %s MW above its minimum, but can fall by only %s MW"
                : "falls by %s MW, but can fall by only %s MW";
        if (subject.atMost(Kind.RAMP_UP, state.riseMw(), state.largestRiseMw(), rises)) {
            subject.atMost(Kind.RAMP_DOWN, -state.riseMw(), state.largestFallMw(), falls);
        }
    }

    private void switching() {
        Commitment rules = unit.commitment();
        if (rules == null || !(state.starts() || state.stops())) {
            return;
        }
        double early = state.heldHours();
        if (early > 0 && state.starts()) {
            subject.add(
                    Kind.MINIMUM_DOWN_TIME,
                    early,
                    "starts %s h before its down time of %s h has passed",
                    early,
                    rules.minDownHours());
        } else if (early > 0) {
            subject.add(
                    Kind.MINIMUM_UP_TIME,
                    early,
                    "stops %s h before its up time of %s h has passed",
                    early,
                    rules.minUpHours());
        }
        Double initialMw = state.beforeMw();
        if (state.period() == 0 && state.stops() && initialMw != null && rules.stopLimitMw() != null) {
            subject.atMost(
                    Kind.STOP_LIMIT, initialMw, rules.stopLimitMw(), "stops from %s MW, over its stop limit of %s MW");
        }
    }
}
