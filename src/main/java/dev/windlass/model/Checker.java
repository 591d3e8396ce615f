package dev.windlass.model;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Violation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds every constraint that a schedule breaks. It shares no code with the solvers, and each test is written so that
 * a value that is not a number fails it.
 */
public final class Checker {
    private final DispatchCase dispatchCase;
    private final OperatingRules rules;
    private final Schedule schedule;
    private final Consumer<Violation> found;

    private Checker(DispatchCase dispatchCase, OperatingRules rules, Schedule schedule, Consumer<Violation> found) {
        this.found = found;
        this.dispatchCase = dispatchCase;
        this.rules = rules;
        this.schedule = schedule;
    }

    /** @throws IllegalArgumentException if the schedule does not have the case's periods and units */
    public static List<Violation> violations(DispatchCase dispatchCase, OperatingRules rules, Schedule schedule) {
        List<Violation> found = new ArrayList<>();
        check(dispatchCase, rules, schedule, found::add);
        return List.copyOf(found);
    }

    /** Hands over each violation as it is found, for schedules that may break very many constraints. */
    public static void check(
            DispatchCase dispatchCase, OperatingRules rules, Schedule schedule, Consumer<Violation> found) {
        int units = dispatchCase.units().size();
        if (schedule.periods().size() != dispatchCase.periods()
                || schedule.periods().stream()
                        .anyMatch(period -> period.unitsMw().size() != units)) {
            throw new IllegalArgumentException(
                    "The schedule must have " + dispatchCase.periods() + " periods of " + units + " units.");
        }
        new Checker(dispatchCase, rules, schedule, found).checkAll();
    }

    private void checkAll() {
        Evaluation evaluation = Evaluation.of(dispatchCase, schedule);
        for (int t = 0; t < dispatchCase.periods(); t++) {
            checkBalance(t, evaluation.periods().get(t).lossMw());
            checkRenewables(t);
            checkHourlyCap(t, evaluation.periods().get(t).emission() / dispatchCase.periodHours());
            for (int i = 0; i < dispatchCase.units().size(); i++) {
                checkLimits(t, dispatchCase.units().get(i), output(t, i));
                checkRamps(t, i);
            }
        }
        Double cap = dispatchCase.emissionCapTotal();
        if (cap != null && exceeds(evaluation.emission() - cap, Tolerances.CAP_SHARE * Math.abs(cap))) {
            String message =
                    "The total emission of " + plain(evaluation.emission()) + " is over the cap of " + plain(cap) + ".";
            found.accept(new Violation(Kind.EMISSION_CAP_TOTAL, null, null, evaluation.emission() - cap, message));
        }
    }

    private void checkBalance(int t, double lossMw) {
        double supply = schedule.periods().get(t).renewableMw();
        for (int i = 0; i < dispatchCase.units().size(); i++) {
            supply += output(t, i);
        }
        double need = dispatchCase.demandMw().at(t) + lossMw;
        if (exceeds(Math.abs(supply - need), Tolerances.MW)) {
            add(
                    Kind.BALANCE,
                    t,
                    null,
                    Math.abs(supply - need),
                    "supplies %s MW, but demand and losses are %s MW",
                    supply,
                    need);
        }
    }

    private void checkRenewables(int t) {
        double mw = schedule.periods().get(t).renewableMw();
        double most = rules.allowanceMw().at(t);
        double least = rules.leastRenewableMw(t);
        if (exceeds(mw - most, Tolerances.MW)) {
            add(
                    Kind.RENEWABLE_ALLOWANCE,
                    t,
                    null,
                    mw - most,
                    "counts on %s MW of renewables, over the allowance of %s MW",
                    mw,
                    most);
        } else if (exceeds(least - mw, Tolerances.MW)) {
            add(
                    Kind.RENEWABLE_ALLOWANCE,
                    t,
                    null,
                    least - mw,
                    "counts on %s MW of renewables, but must take %s MW",
                    mw,
                    least);
        }
    }

    private void checkHourlyCap(int t, double rate) {
        Series caps = dispatchCase.emissionCapPerHour();
        if (caps != null && exceeds(rate - caps.at(t), Tolerances.CAP_SHARE * Math.abs(caps.at(t)))) {
            add(
                    Kind.EMISSION_CAP_PER_HOUR,
                    t,
                    null,
                    rate - caps.at(t),
                    "emits %s an hour, over the cap of %s",
                    rate,
                    caps.at(t));
        }
    }

    private void checkLimits(int t, Unit unit, double mw) {
        if (exceeds(unit.minMw() - mw, Tolerances.MW)) {
            add(
                    Kind.MINIMUM_OUTPUT,
                    t,
                    unit,
                    unit.minMw() - mw,
                    "runs at %s MW, under its minimum of %s MW",
                    mw,
                    unit.minMw());
        } else if (exceeds(mw - unit.maxMw(), Tolerances.MW)) {
            add(
                    Kind.MAXIMUM_OUTPUT,
                    t,
                    unit,
                    mw - unit.maxMw(),
                    "runs at %s MW, over its maximum of %s MW",
                    mw,
                    unit.maxMw());
        }
        for (ProhibitedZone zone : unit.prohibitedZones()) {
            double depth = Math.min(mw - zone.fromMw(), zone.toMw() - mw);
            if (depth > Tolerances.MW) {
                add(
                        Kind.PROHIBITED_ZONE,
                        t,
                        unit,
                        depth,
                        "runs at %s MW, inside its prohibited zone from %s to %s MW",
                        mw,
                        zone.fromMw(),
                        zone.toMw());
            }
        }
    }

    private void checkRamps(int t, int i) {
        Unit unit = dispatchCase.units().get(i);
        Double before = t == 0 ? unit.initialMw() : Double.valueOf(output(t - 1, i));
        if (!rules.ramps() || before == null) {
            return;
        }
        double rise = output(t, i) - before;
        double largestRise = unit.largestRiseMw(dispatchCase.periodHours());
        double largestFall = unit.largestFallMw(dispatchCase.periodHours());
        if (exceeds(rise - largestRise, Tolerances.MW)) {
            add(
                    Kind.RAMP_UP,
                    t,
                    unit,
                    rise - largestRise,
                    "rises by %s MW, but can rise by only %s MW",
                    rise,
                    largestRise);
        } else if (exceeds(-rise - largestFall, Tolerances.MW)) {
            add(
                    Kind.RAMP_DOWN,
                    t,
                    unit,
                    -rise - largestFall,
                    "falls by %s MW, but can fall by only %s MW",
                    -rise,
                    largestFall);
        }
    }

    private double output(int t, int i) {
        return schedule.periods().get(t).unitsMw().get(i);
    }

    private static boolean exceeds(double excess, double tolerance) {
        return Double.isNaN(excess) || excess > tolerance;
    }

    private void add(Kind kind, int t, @Nullable Unit unit, double amount, String predicate, double... figures) {
        String subject = unit == null ? "Period " + (t + 1) : "In period " + (t + 1) + ", " + unit.id();
        String said = predicate.formatted(
                Arrays.stream(figures).mapToObj(Figures::plain).toArray());
        found.accept(new Violation(kind, t, unit == null ? null : unit.id(), amount, subject + " " + said + "."));
    }
}
