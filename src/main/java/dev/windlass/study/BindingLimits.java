package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.internal.check.Plants;
import dev.windlass.model.internal.check.Review;
import dev.windlass.model.internal.check.StorePeriod;
import dev.windlass.model.internal.check.UnitPeriod;
import dev.windlass.study.BindingLimit.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds the limits that one period of a schedule lies on. */
final class BindingLimits {
    /** Somewhat wider than the tolerances within which the limits hold. */
    private static final double ON_TOLERANCES = 10;

    private static final double ON_CAP_SHARE = 100 * Tolerances.CAP_SHARE;

    private final Map<Kind, List<String>> found = new EnumMap<>(Kind.class);
    private final double onMw;

    private BindingLimits(double onMw) {
        this.onMw = onMw;
    }

    /** @param onMw as {@link #onMw} gives it */
    static List<BindingLimit> of(Review review, OperatingRules rules, int t, double onMw) {
        BindingLimits limits = new BindingLimits(onMw);
        Plants plants = review.plants();
        plants.units(t).forEach(limits::ofUnit);
        plants.stores(t)
                .forEach(store ->
                        limits.ofStore(store, t == plants.dispatchCase().periods() - 1));
        limits.ofSystem(review, rules, t);
        return limits.found.entrySet().stream()
                .map(entry -> new BindingLimit(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    /** How near to a limit counts as on it. */
    static double onMw(DispatchCase dispatchCase, OperatingRules rules) {
        return ON_TOLERANCES * Tolerances.mw(dispatchCase, rules);
    }

    static boolean onCap(double emission, double cap) {
        return emission >= cap - ON_CAP_SHARE * Math.abs(cap);
    }

    private void ofUnit(UnitPeriod state) {
        Unit unit = state.unit();
        String id = unit.id();
        double mw = state.mw();
        boolean out = unit.outAt(state.period());
        note(Kind.OUTAGE, id, out);
        if (state.on()) {
            double availableMw = unit.availableMwAt(state.period());
            note(Kind.MINIMUM_OUTPUT, id, on(mw, unit.minMw()));
            note(Kind.MAXIMUM_OUTPUT, id, on(mw, unit.maxMw()));
            note(
                    Kind.PROHIBITED_ZONE,
                    id,
                    unit.prohibitedZones().stream().anyMatch(zone -> on(mw, zone.fromMw()) || on(mw, zone.toMw())));
            note(Kind.AVAILABLE_OUTPUT, id, availableMw < unit.maxMw() && on(mw, availableMw));
            note(Kind.REQUIRED_OUTPUT, id, on(mw, unit.requiredMwAt(state.period())));
            note(Kind.START_LIMIT, id, on(mw, state.startLimitMw()));
            note(Kind.STOP_LIMIT, id, on(mw, state.stopLimitMw()));
        }
        if (state.ramped()) {
            note(Kind.RAMP_UP, id, on(state.riseMw(), state.largestRiseMw()));
            note(Kind.RAMP_DOWN, id, on(-state.riseMw(), state.largestFallMw()));
        }
        note(state.wasOn() ? Kind.MINIMUM_UP_TIME : Kind.MINIMUM_DOWN_TIME, id, !out && state.heldHours() > 0);
    }

    private void ofStore(StorePeriod state, boolean lastPeriod) {
        Storage store = state.store();
        note(Kind.STORAGE_CHARGE, store.id(), store.chargeMw() > 0 && on(-state.mw(), store.chargeMw()));
        note(Kind.STORAGE_DISCHARGE, store.id(), store.dischargeMw() > 0 && on(state.mw(), store.dischargeMw()));
        note(Kind.STORAGE_FULL, store.id(), on(state.storedMwh(), store.capacityMwh()));
        note(Kind.STORAGE_EMPTY, store.id(), on(state.storedMwh(), store.minMwh()));
        note(Kind.STORAGE_FINAL, store.id(), lastPeriod && on(state.storedMwh(), store.leastFinalMwh()));
    }

    private void ofSystem(Review review, OperatingRules rules, int t) {
        DispatchCase dispatchCase = review.plants().dispatchCase();
        Schedule.Period period = review.plants().schedule().periods().get(t);
        if (dispatchCase.hasRenewables()
                && on(period.renewableMw(), rules.allowanceMw().at(t))) {
            found.put(Kind.RENEWABLE_ALLOWANCE, List.of());
        }
        Series caps = dispatchCase.emissionCapPerHour();
        if (caps != null && onCap(review.period(t).emissionPerHour(), caps.at(t))) {
            found.put(Kind.EMISSION_CAP_PER_HOUR, List.of());
        }
        double reserveMw = review.period(t).requiredReserveMw();
        if (reserveMw > 0 && review.period(t).headroomMw() <= reserveMw + onMw) {
            found.put(Kind.RESERVE, List.of());
        }
        Network network = dispatchCase.network();
        Vector linksMw = period.linksMw();
        for (int k = 0; network != null && linksMw != null && k < linksMw.size(); k++) {
            Network.Link link = network.links().get(k);
            note(Kind.LINK_LIMIT, link.id(), on(linksMw.get(k), link.minMw()) || on(linksMw.get(k), link.maxMw()));
        }
    }

    private boolean on(double mw, double limitMw) {
        return Math.abs(mw - limitMw) <= onMw;
    }

    private void note(Kind kind, String id, boolean binds) {
        if (binds) {
            found.computeIfAbsent(kind, absent -> new ArrayList<>()).add(id);
        }
    }
}
