package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import dev.windlass.study.diagnosis.Probe.Miss;

/** Says why the last period of a problem cannot be met once the earlier ones are. */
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

    /** The period's cap is taken away first, then its reserve. What remains is its balance. */
    Reason explain() {
        Problem uncapped = problem.withLastPeriod(period.withEmissionCap(Double.POSITIVE_INFINITY));
        if (Double.isFinite(period.emissionCap()) && probe.mayBeMet(uncapped)) {
            return overCap(Miss.of(probe.ask.hourlyExcess(problem)));
        }
        Problem bare = uncapped.withLastPeriod(
                uncapped.lastPeriod().withConditions(period.conditions().withoutReserve()));
        if (period.conditions().hasReserve() && probe.mayBeMet(bare)) {
            return shortOfReserve(Miss.of(probe.ask.reserveShortage(uncapped)));
        }
        return new Imbalance(bare, probe, names).explain();
    }

    private Reason overCap(Miss miss) {
        String message = Names.needs(t, period) + ", and" + Names.onceEarlierAreMet(t)
                + " the units cannot deliver that with less than "
                + names.emission(period.emissionCap() + miss.amount())
                + " of emission an hour: " + miss.atLeast() + names.emission(miss.amount()) + " over the cap of "
                + names.emission(period.emissionCap()) + ".";
        return new Reason(Kind.EMISSION_CAP, t, miss.amount(), names.emitters(), message, null);
    }

    private Reason shortOfReserve(Miss miss) {
        Conditions conditions = period.conditions();
        Dispatch nearest = miss.nearest();
        double renewableMw = nearest == null ? period.renewableMinMw() : nearest.renewableMw()[t];
        double reserveMw = conditions.requiredReserveMw(renewableMw);
        String byRisk = reserveMw > conditions.reserveMw()
                ? " Of that reserve, " + figure(reserveMw - conditions.reserveMw())
                        + " MW are sized by risk: the period counts on "
                        + figure(renewableMw) + " MW of renewables, and only " + figure(conditions.firmMw())
                        + " MW are firm at the study's uncoveredProbability."
                : "";
        String message = Names.needs(t, period) + " and " + figure(reserveMw) + " MW of reserve, but"
                + Names.onceEarlierAreMet(t) + " the " + names.plants() + " can keep "
                + (miss.exact() ? "only " : "no more than ")
                + figure(Math.max(0, reserveMw - miss.amount())) + " MW of headroom: " + miss.atLeast()
                + figure(miss.amount())
                + " MW short." + byRisk + " With penalties.reservePerMwh the shortage would be priced instead.";
        return new Reason(
                Kind.RESERVE,
                t,
                miss.amount(),
                names.units(i -> !period.limits().out(i)),
                message,
                null);
    }
}
