package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.study.BindingLimit.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds the limits that a schedule lies on. */
final class BindingLimits {
    /** Somewhat wider than the tolerances within which the limits hold. */
    private static final double ON_MW = 10 * Tolerances.MW;

    private static final double ON_CAP_SHARE = 100 * Tolerances.CAP_SHARE;

    private BindingLimits() {}

    static List<BindingLimit> of(DispatchCase dispatchCase, OperatingRules rules, CheckedPoint point, int t) {
        Map<Kind, List<String>> found = new EnumMap<>(Kind.class);
        List<Schedule.Period> periods = point.schedule().periods();
        double hours = dispatchCase.periodHours();
        for (int i = 0; i < dispatchCase.units().size(); i++) {
            Unit unit = dispatchCase.units().get(i);
            double mw = periods.get(t).unitsMw().get(i);
            Double before = t == 0
                    ? unit.initialMw()
                    : Double.valueOf(periods.get(t - 1).unitsMw().get(i));
            double rise = rules.ramps() && before != null ? mw - before : Double.NaN;
            note(found, Kind.MINIMUM_OUTPUT, unit, on(mw, unit.minMw()));
            note(found, Kind.MAXIMUM_OUTPUT, unit, on(mw, unit.maxMw()));
            note(
                    found,
                    Kind.PROHIBITED_ZONE,
                    unit,
                    unit.prohibitedZones().stream().anyMatch(zone -> on(mw, zone.fromMw()) || on(mw, zone.toMw())));
            note(found, Kind.RAMP_UP, unit, on(rise, unit.largestRiseMw(hours)));
            note(found, Kind.RAMP_DOWN, unit, on(-rise, unit.largestFallMw(hours)));
        }
        if (dispatchCase.hasRenewables()
                && on(periods.get(t).renewableMw(), rules.allowanceMw().at(t))) {
            found.put(Kind.RENEWABLE_ALLOWANCE, List.of());
        }
        Series caps = dispatchCase.emissionCapPerHour();
        if (caps != null && onCap(point.evaluation().periods().get(t).emission() / hours, caps.at(t))) {
            found.put(Kind.EMISSION_CAP_PER_HOUR, List.of());
        }
        return found.entrySet().stream()
                .map(entry -> new BindingLimit(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    static boolean onCap(double emission, double cap) {
        return emission >= cap - ON_CAP_SHARE * Math.abs(cap);
    }

    private static boolean on(double mw, double limitMw) {
        return Math.abs(mw - limitMw) <= ON_MW;
    }

    private static void note(Map<Kind, List<String>> found, Kind kind, Unit unit, boolean binds) {
        if (binds) {
            found.computeIfAbsent(kind, absent -> new ArrayList<>()).add(unit.id());
        }
    }
}
