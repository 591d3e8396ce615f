package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.model.Tolerances;
import dev.windlass.model.rules.Wording;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.system.Operation;
import dev.windlass.study.Reason;
import dev.windlass.study.diagnosis.Probe.Miss;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the lines or the island at fault in a last period that could be met on one bus. */
final class Bottleneck {
    private static final int MOST_NAMED = 5;

    private final Problem problem;
    private final Probe probe;
    private final Names names;
    private final Grid grid;
    private final int t;

    Bottleneck(Problem problem, Probe probe, Names names) {
        this.problem = problem;
        this.probe = probe;
        this.names = names;
        grid = Objects.requireNonNull(problem.grid());
        t = problem.periodCount() - 1;
    }

    /** @param oneSided the least demand to drop or surplus to dump, if either alone would do */
    Reason explain(@Nullable Miss oneSided, boolean isShort) {
        Miss miss = oneSided == null ? Miss.ifAny(probe.ask.shortageAndSurplus(problem)) : oneSided;
        String cure = oneSided == null
                ? " MW must be dropped or dumped"
                : isShort ? " MW of demand must be dropped" : " MW must be dumped";
        String opening =
                Names.needs(t, problem.period(t)) + ", which the " + names.plants() + " could deliver on one bus, but"
                        + Names.onceEarlierAreMet(t) + " on the network "
                        + (miss == null
                                ? "no schedule keeps the limits."
                                : miss.atLeast() + figure(miss.amount()) + cure + ".");
        double amount = miss == null ? 0 : miss.amount();
        Dispatch overloading = probe.ask.overload(problem).dispatch();
        List<Overload> lines = overloading == null ? List.of() : probe.ask.overloadedLines(problem, overloading);
        if (!lines.isEmpty()) {
            String message = opening + " To serve it all would overload "
                    + lines.stream().limit(MOST_NAMED).map(this::describe).collect(Collectors.joining(", "))
                    + (lines.size() > MOST_NAMED ? " and " + (lines.size() - MOST_NAMED) + " more." : ".");
            return new Reason(
                    Reason.Kind.NETWORK,
                    t,
                    amount,
                    lines.stream().map(each -> line(each.limit().line())).toList(),
                    message,
                    null);
        }
        Problem unlimited = problem.withGrid(grid.withoutLimits());
        boolean islanded = grid.islandCount() > 1 && !probe.mayBeMet(unlimited);
        Dispatch closest =
                islanded ? probe.ask.shortageAndSurplus(unlimited).dispatch() : miss == null ? null : miss.nearest();
        List<String> buses =
                closest == null ? List.of() : busesAtFault(Objects.requireNonNull(closest.operation(t)), islanded);
        String place = islanded
                ? " These buses are cut off from the rest, and cannot balance alone: "
                : " That falls on the buses ";
        return new Reason(
                Reason.Kind.NETWORK,
                t,
                amount,
                buses,
                opening + (buses.isEmpty() ? "" : place + Wording.some(buses) + "."),
                null);
    }

    private List<String> busesAtFault(Operation operation, boolean wholeIslands) {
        IntUnaryOperator group = wholeIslands ? grid::island : bus -> bus;
        Set<Integer> atFault = IntStream.range(0, grid.busCount())
                .filter(bus -> Math.abs(operation.busUnservedMw[bus]) > 10 * Tolerances.MW)
                .map(group)
                .boxed()
                .collect(Collectors.toSet());
        return IntStream.range(0, grid.busCount())
                .filter(bus -> atFault.contains(group.applyAsInt(bus)))
                .mapToObj(bus -> grid.network().buses().get(bus).id())
                .toList();
    }

    private String describe(Overload overload) {
        LineLimit limit = overload.limit();
        return "the line " + Wording.quoted(line(limit.line())) + " by " + figure(overload.excessMw()) + " MW"
                + (limit.isIntact() ? "" : " after the loss of " + Wording.quoted(line(limit.outage())));
    }

    private String line(int index) {
        return grid.network().lines().get(index).id();
    }
}
