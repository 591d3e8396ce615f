package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.model.Tolerances;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Wording;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.system.Switching;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import dev.windlass.study.diagnosis.Probe.Miss;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says why a problem's last period cannot be balanced. The amount is the least demand to drop, or surplus to dump. The
 * kind is that of the first set of rules without which the period could be met.
 */
final class Imbalance {
    private final Problem problem;
    private final Probe probe;
    private final Names names;
    private final int t;
    private final Period period;

    /** Null when neither dropping demand nor dumping power would do. */
    private final @Nullable Miss nearest;

    private final boolean isShort;

    Imbalance(Problem problem, Probe probe, Names names) {
        this.problem = problem;
        this.probe = probe;
        this.names = names;
        t = problem.periodCount() - 1;
        period = problem.period(t);
        Miss shortage = Miss.ifAny(probe.ask.shortage(problem));
        Miss surplus = Miss.ifAny(probe.ask.surplus(problem));
        isShort = distance(shortage) <= distance(surplus);
        nearest = isShort ? shortage : surplus;
    }

    Reason explain() {
        Optional<Reason> plain = new PlainLimits(problem, names).outOfRange(t);
        if (plain.isPresent()) {
            return nearest == null ? plain.get() : beyondLimits(plain.get(), nearest);
        }
        if (problem.grid() != null && probe.mayBeMet(problem.withGrid(null))) {
            return new Bottleneck(problem, probe, names).explain(nearest, isShort);
        }
        if (problem.grid() != null && nearest == null) {
            // The network only adds to a fault that one bus would have too.
            return new Imbalance(problem.withGrid(null), probe, names).explain();
        }
        if (nearest == null && !problem.stores().isEmpty()) {
            // With any amount of power to be had or dumped, a fault of the balance cannot hide the store's own.
            Period anyPower = new Period(
                    period.demandMw(),
                    -Checks.LARGEST_MW,
                    Checks.LARGEST_MW,
                    0,
                    period.emissionCap(),
                    period.conditions());
            Miss lacking = Miss.ifAny(probe.ask.energyShortage(problem.withLastPeriod(anyPower)));
            if (lacking != null && lacking.amount() > 0) {
                return StoredEnergy.underMinimum(problem, lacking, names);
            }
        }
        Miss miss = Objects.requireNonNullElse(nearest, new Miss(0, false, null));
        if (problem.hasCommitment()
                && (mayBeMetWith(Imbalance::freeToSwitch) || mayBeMetWith(unit -> unit.withSwitching(null)))) {
            return heldByCommitment(miss);
        }
        boolean zoned = problem.units().stream().anyMatch(unit -> unit.zones().count() > 0);
        if (zoned && mayBeMetWith(unit -> unit.withZones(Zones.NONE))) {
            return inZones(miss);
        }
        if (problem.isThermalOnly() || mayBeMetWith(Generator::withoutRamps)) {
            return beyondRamps(miss);
        }
        return problem.hasCommitment() ? heldByCommitment(miss) : outOfRoom(miss);
    }

    /** A side with no schedule to show for it comes after one with, and an impossible side comes last. */
    private static double distance(@Nullable Miss miss) {
        return miss == null ? Double.POSITIVE_INFINITY : miss.nearest() == null ? Double.MAX_VALUE : miss.amount();
    }

    private boolean mayBeMetWith(UnaryOperator<Generator> change) {
        return probe.mayBeMet(
                problem.withUnits(problem.units().stream().map(change).toList()));
    }

    private static Generator freeToSwitch(Generator unit) {
        Switching rules = unit.switching();
        return rules == null ? unit : unit.withSwitching(rules.withoutRestrictions());
    }

    /** The fleet's limits alone rule the period out, but its ramps, stores or lines can widen the miss. */
    private Reason beyondLimits(Reason plain, Miss miss) {
        if (miss.amount() <= plain.amount() + 10 * Tolerances.MW) {
            return plain;
        }
        String message = plain.message() + " With every other constraint kept, it is " + miss.atLeast()
                + figure(miss.amount()) + " MW.";
        return new Reason(plain.kind(), t, miss.amount(), plain.units(), message, null);
    }

    private Reason heldByCommitment(Miss miss) {
        Dispatch closest = miss.nearest();
        List<String> held = names.units(i -> problem.unit(i).switching() != null
                && !period.limits().out(i)
                && (closest == null || problem.on(closest, t, i) != isShort || atSwitchingLimit(closest, i)));
        String message =
                Names.needs(t, period) + ", but no commitment that keeps the units' minimum outputs, up and down"
                        + " times and start and stop limits can deliver that"
                        + (nearest == null ? "." : ": " + nearestWay(miss))
                        + (held.isEmpty() || closest == null
                                ? ""
                                : (isShort ? " Off or held back: " : " Kept on: ") + Wording.some(held) + ".");
        return reason(Kind.COMMITMENT, miss, held, message);
    }

    private boolean atSwitchingLimit(Dispatch closest, int i) {
        return isShort && !(t == 0 ? problem.unit(i).initiallyOn() : problem.on(closest, t - 1, i));
    }

    private Reason inZones(Miss miss) {
        String message = Names.needs(t, period) + ", but " + (t == 0 ? "" : "from period " + t + " ")
                + "the prohibited zones leave no way to deliver that: " + nearestWay(miss);
        return reason(
                Kind.PROHIBITED_ZONES,
                miss,
                names.units(i -> problem.unit(i).zones().count() > 0),
                message);
    }

    private Reason beyondRamps(Miss miss) {
        String reach = miss.exact()
                ? (isShort ? "to only " : "down to only ")
                : isShort ? "to no more than " : "down to no less than ";
        String message = Names.needs(t, period) + ", but from " + (t == 0 ? "their initial outputs" : "period " + t)
                + " the " + names.plants() + " can ramp " + reach + figure(reachedMw(miss)) + " MW"
                + renewablesAndAdvice();
        return reason(Kind.RAMP, miss, names.units(i -> heldByRamp(i, miss.nearest())), message);
    }

    /** No single set of rules is at fault. Most often the stores have run empty, or full. */
    private Reason outOfRoom(Miss miss) {
        String cause = problem.stores().isEmpty()
                ? " the units can deliver "
                : isShort
                        ? " the stores hold too little, so they and the units can deliver "
                        : " the stores are too full, so they and the units deliver ";
        String message = Names.needs(t, period) + ", but" + Names.onceEarlierAreMet(t) + cause
                + (isShort ? "no more than " : "no less than ") + figure(reachedMw(miss)) + " MW"
                + renewablesAndAdvice();
        List<String> plants = Stream.concat(
                        names.units(i -> !period.limits().out(i)).stream(), names.stores(k -> true).stream())
                .toList();
        return reason(isShort ? Kind.CAPACITY : Kind.MINIMUM_GENERATION, miss, plants, message);
    }

    private String renewablesAndAdvice() {
        return Names.counting(isShort ? period.renewableMaxMw() : period.renewableMinMw()) + "."
                + (isShort ? "" : Names.curtailmentAdvice(period));
    }

    private String nearestWay(Miss miss) {
        return miss.exact()
                ? "the nearest is " + figure(reachedMw(miss)) + " MW."
                : "every way misses it by at least " + figure(miss.amount()) + " MW.";
    }

    private double reachedMw(Miss miss) {
        return period.demandMw() + (isShort ? -miss.amount() : miss.amount());
    }

    /** Ramps act on the output above the minimum, which counts as 0 while a unit is off. */
    private boolean heldByRamp(int i, @Nullable Dispatch closest) {
        Generator unit = problem.unit(i);
        if (closest == null) {
            return Double.isFinite(isShort ? unit.riseMw() : unit.fallMw());
        }
        boolean wasOn = t == 0 ? unit.initiallyOn() : problem.on(closest, t - 1, i);
        double beforeMw = !wasOn ? unit.minMw() : t == 0 ? unit.initialMw() : closest.unitsMw(t - 1)[i];
        double rise = closest.unitsMw(t)[i] - beforeMw;
        return problem.on(closest, t, i)
                && (isShort ? unit.riseMw() - rise : unit.fallMw() + rise) <= 10 * Tolerances.MW;
    }

    private Reason reason(Kind kind, Miss miss, List<String> involved, String message) {
        return new Reason(kind, t, miss.amount(), involved, message, null);
    }
}
