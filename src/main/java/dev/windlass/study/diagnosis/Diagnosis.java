package dev.windlass.study.diagnosis;

import dev.windlass.model.Request;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Problem;
import dev.windlass.study.Reason;
import dev.windlass.study.diagnosis.Probe.Miss;
import dev.windlass.study.internal.AllowanceRules;
import dev.windlass.uncertainty.Allowances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The reasons for a proven infeasibility. The first names the earliest period that cannot be met once the earlier ones
 * are. The others are faults that would remain if that one were mended.
 */
public final class Diagnosis {
    private static final int MOST_REASONS = 24;

    private final Problem problem;
    private final Probe probe;
    private final Names names;

    private Diagnosis(Problem problem, Probe probe, Names names) {
        this.problem = problem;
        this.probe = probe;
        this.names = names;
    }

    public static List<Reason> of(Request request, Allowances allowances, Control control) {
        Problem problem = Problem.of(
                request.dispatchCase(), AllowanceRules.of(request.dispatchCase(), request.study(), allowances));
        Probe probe = new Probe(Effort.of(request.solver()), control);
        List<Reason> reasons =
                new ArrayList<>(new Diagnosis(problem, probe, new Names(request.dispatchCase())).reasons());
        String doubt = probe.undecided()
                ? " The search for the cause did not finish, so an earlier period or another constraint may be at fault."
                : "";
        Reason first = reasons.get(0);
        Reason doubted = new Reason(
                first.kind(), first.periodIndex(), first.amount(), first.units(), first.message() + doubt, null);
        reasons.set(0, new MoreRisk(request, probe, control).offerCure(doubted));
        return List.copyOf(reasons);
    }

    private List<Reason> reasons() {
        List<Reason> stranded = new StrandedUnits(problem, names).reasons().toList();
        List<Reason> plain = Stream.concat(stranded.stream(), new PlainLimits(problem, names).periodsOutOfRange())
                .sorted(Comparator.comparingInt(Reason::periodIndex))
                .limit(MOST_REASONS)
                .toList();
        boolean capped = Double.isFinite(problem.emissionCapTotal());
        Problem uncapped = problem.withEmissionCapTotal(Double.POSITIVE_INFINITY);
        if (plain.isEmpty() && capped && probe.mayBeMet(uncapped)) {
            return List.of(overTotalCap(problem));
        }
        if (plain.isEmpty()
                && !problem.stores().isEmpty()
                && probe.mayBeMet(Probe.firstPeriods(uncapped, problem.periodCount()))) {
            return List.of(StoredEnergy.underFinalTarget(uncapped, Miss.of(probe.ask.energyShortage(uncapped)), names));
        }
        int count = probe.fewestImpossible(
                uncapped, plain.isEmpty() ? problem.periodCount() : plain.get(0).periodIndex() + 1);
        List<Reason> reasons = new ArrayList<>(plain);
        boolean isPlain = !plain.isEmpty() && plain.get(0).periodIndex() == count - 1;
        if (!isPlain) {
            reasons.add(0, new LastPeriod(Probe.firstPeriods(uncapped, count), probe, names).explain());
        } else if (!names.dispatchCase().isClassic() && !stranded.contains(plain.get(0))) {
            // Stores and ramps can make the least demand to drop more than the fleet's limits show.
            reasons.set(0, new LastPeriod(Probe.firstPeriods(uncapped, count), probe, names).explain());
        }
        if (capped && count > 1 && !probe.mayBeMet(Probe.firstPeriods(problem, count - 1))) {
            reasons.add(0, overTotalCap(Probe.firstPeriods(problem, count - 1)));
        }
        return reasons;
    }

    /** @param part the periods that could be met but for the cap */
    private Reason overTotalCap(Problem part) {
        Miss miss = probe.totalExcess(part);
        double cap = part.emissionCapTotal();
        int count = probe.fewestImpossible(part, part.periodCount());
        String span = part.periodCount() == problem.periodCount() ? "" : " up to period " + part.periodCount();
        String message =
                "The units cannot meet the demand" + span + " with less than " + names.emission(cap + miss.amount())
                        + " of emission in all: " + miss.atLeast() + names.emission(miss.amount()) + " over the cap of "
                        + names.emission(cap)
                        + (problem.periodCount() == 1 ? "." : ", which runs out in period " + count + ".");
        return new Reason(Reason.Kind.EMISSION_CAP, count - 1, miss.amount(), names.emitters(), message, null);
    }
}
