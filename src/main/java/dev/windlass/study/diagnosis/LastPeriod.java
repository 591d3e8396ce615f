package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import dev.windlass.study.diagnosis.Probe.Miss;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says why the last period of a problem cannot be met once the earlier ones are. Its demand is within the fleet's limits. */
final class LastPeriod {
    private final Problem problem;
    private final Probe probe;
    private final Names names;
    private final int t;
    private final Period period;

    LastPeriod(Problem problem, Probe probe, Names names) {
        this.problem = problem;
        this.probe = probe;
        this.names = names;
        t = problem.periodCount() - 1;
        period = problem.period(t);
    }

    Reason explain() {
        Problem uncapped = Probe.withLast(problem, last -> last.withEmissionCap(Double.POSITIVE_INFINITY));
        if (Double.isFinite(period.emissionCap()) && !probe.findAny(uncapped).provenInfeasible()) {
            return overCap(probe.hourlyExcess(problem));
        }
        Miss shortage = probe.imbalance(uncapped, 1);
        Miss surplus = probe.imbalance(uncapped, -1);
        boolean isShort = distance(shortage) <= distance(surplus);
        Miss miss = Objects.requireNonNullElse(isShort ? shortage : surplus, new Miss(0, false, null));
        boolean zoned = problem.units().stream().anyMatch(unit -> unit.zones().count() > 0);
        return zoned && !probe.findAny(withoutZones(uncapped)).provenInfeasible()
                ? inZones(miss, isShort)
                : beyondRamps(miss, isShort);
    }

    /** A side with no schedule to show for it comes after one with, and an impossible side comes last. */
    private static double distance(@Nullable Miss miss) {
        return miss == null ? Double.POSITIVE_INFINITY : miss.nearest() == null ? Double.MAX_VALUE : miss.amount();
    }

    private Reason overCap(Miss miss) {
        String message = Names.needs(t, period) + ", and" + (t == 0 ? "" : ", once the earlier periods are met,")
                + " the units cannot deliver that with less than "
                + names.emission(period.emissionCap() + miss.amount()) + " of emission an hour: "
                + (miss.exact() ? "" : "at least ")
                + names.emission(miss.amount()) + " over the cap of " + names.emission(period.emissionCap()) + ".";
        return new Reason(
                Kind.EMISSION_CAP,
                t,
                miss.amount(),
                names.units(i -> names.dispatchCase().units().get(i).emission() != null),
                message,
                null);
    }

    private Reason inZones(Miss miss, boolean isShort) {
        String message = Names.needs(t, period) + ", but " + (t == 0 ? "" : "from period " + t + " ")
                + "the prohibited zones leave no way to deliver that: "
                + (miss.exact()
                        ? "the nearest is " + figure(reachedMw(miss, isShort)) + " MW."
                        : "every way misses it by at least " + figure(miss.amount()) + " MW.");
        return new Reason(
                Kind.PROHIBITED_ZONES,
                t,
                miss.amount(),
                names.units(i -> problem.unit(i).zones().count() > 0),
                message,
                null);
    }

    private Reason beyondRamps(Miss miss, boolean isShort) {
        String reach = miss.exact()
                ? (isShort ? "to only " : "down to only ")
                : isShort ? "to no more than " : "down to no less than ";
        String message = Names.needs(t, period) + ", but from " + (t == 0 ? "their initial outputs" : "period " + t)
                + " the units can ramp "
                + reach + figure(reachedMw(miss, isShort)) + " MW"
                + Names.counting(isShort ? period.renewableMaxMw() : period.renewableMinMw()) + "."
                + (isShort ? "" : Names.curtailmentAdvice(period));
        return new Reason(
                Kind.RAMP, t, miss.amount(), names.units(i -> heldByRamp(i, miss.nearest(), isShort)), message, null);
    }

    private double reachedMw(Miss miss, boolean isShort) {
        return period.demandMw() + (isShort ? -miss.amount() : miss.amount());
    }

    private boolean heldByRamp(int i, @Nullable Dispatch nearest, boolean isShort) {
        Generator unit = problem.unit(i);
        if (nearest == null) {
            return Double.isFinite(isShort ? unit.riseMw() : unit.fallMw());
        }
        double rise = nearest.unitsMw(t)[i] - (t == 0 ? unit.initialMw() : nearest.unitsMw(t - 1)[i]);
        return (isShort ? unit.riseMw() - rise : unit.fallMw() + rise) <= 10 * Tolerances.MW;
    }

    private static Problem withoutZones(Problem problem) {
        List<Generator> units = problem.units().stream()
                .map(unit -> new Generator(
                        unit.minMw(),
                        unit.maxMw(),
                        unit.riseMw(),
                        unit.fallMw(),
                        unit.initialMw(),
                        Zones.NONE,
                        unit.cost(),
                        unit.emission()))
                .toList();
        return new Problem(units, problem.periods(), problem.hours(), problem.losses(), problem.emissionCapTotal());
    }
}
