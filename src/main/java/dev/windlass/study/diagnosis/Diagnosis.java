package dev.windlass.study.diagnosis;

import dev.windlass.model.Figures;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Problem;
import dev.windlass.study.Reason;
import dev.windlass.study.diagnosis.Probe.Miss;
import dev.windlass.uncertainty.Allowances;
import java.util.ArrayList;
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
        Problem problem =
                Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), allowances.allowanceMw()));
        Probe probe = new Probe(Effort.of(request.solver()), control);
        List<Reason> reasons =
                new ArrayList<>(new Diagnosis(problem, probe, new Names(request.dispatchCase())).reasons());
        String doubt = probe.undecided()
                ? " The search for the cause did not finish, so an earlier period or another constraint may be at fault."
                : "";
        Double probability = new MoreRisk(request, allowances, probe).probability();
        String remedy = probability == null
                ? ""
                : " A shortfall probability of " + Figures.plain(probability) + " would make the case feasible.";
        Reason first = reasons.get(0);
        reasons.set(
                0,
                new Reason(
                        first.kind(),
                        first.periodIndex(),
                        first.amount(),
                        first.units(),
                        first.message() + doubt + remedy,
                        probability));
        return List.copyOf(reasons);
    }

    private List<Reason> reasons() {
        PlainLimits limits = new PlainLimits(problem, names);
        List<Reason> plain = Stream.concat(limits.strandedUnits().stream(), limits.periodsOutOfRange())
                .limit(MOST_REASONS)
                .toList();
        Problem uncapped = problem.withEmissionCapTotal(Double.POSITIVE_INFINITY);
        if (plain.isEmpty()
                && Double.isFinite(problem.emissionCapTotal())
                && !probe.findAny(uncapped).provenInfeasible()) {
            return List.of(overTotalCap());
        }
        int impossible = plain.isEmpty() ? problem.periodCount() : plain.get(0).periodIndex() + 1;
        int count = probe.fewestImpossible(uncapped, impossible);
        if (!plain.isEmpty() && count == impossible) {
            return plain;
        }
        Reason earliest = new LastPeriod(Probe.firstPeriods(uncapped, count), probe, names).explain();
        return Stream.concat(Stream.of(earliest), plain.stream()).toList();
    }

    private Reason overTotalCap() {
        Miss miss = probe.totalExcess(problem);
        double cap = problem.emissionCapTotal();
        int count = probe.fewestImpossible(problem, problem.periodCount());
        String message = "The units cannot meet the demand with less than " + names.emission(cap + miss.amount())
                + " of emission in all: "
                + (miss.exact() ? "" : "at least ") + names.emission(miss.amount()) + " over the cap of "
                + names.emission(cap)
                + (problem.periodCount() == 1 ? "." : ", which runs out in period " + count + ".");
        List<String> emitters =
                names.units(i -> names.dispatchCase().units().get(i).emission() != null);
        return new Reason(Reason.Kind.EMISSION_CAP, count - 1, miss.amount(), emitters, message, null);
    }
}
