package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The infeasibilities that need no solver: a unit that cannot start, and a period beyond the whole fleet's limits. */
final class PlainLimits {
    private final Problem problem;
    private final Names names;
    private final double leastMw;
    private final double mostMw;

    PlainLimits(Problem problem, Names names) {
        this.problem = problem;
        this.names = names;
        // Delivered power rises with every output, so its extremes are at the units' own.
        leastMw = problem.losses()
                .deliveredMw(problem.units().stream()
                        .mapToDouble(unit -> unit.zones().roundUp(unit.minMw()))
                        .toArray());
        mostMw = problem.losses()
                .deliveredMw(problem.units().stream()
                        .mapToDouble(unit -> unit.zones().roundDown(unit.maxMw()))
                        .toArray());
    }

    /** Only the first period can strand a unit: once at an allowed output, it can stay there. */
    List<Reason> strandedUnits() {
        return IntStream.range(0, problem.unitCount())
                .mapToObj(this::stranded)
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Reason> stranded(int i) {
        Generator unit = problem.unit(i);
        double from = unit.initialMw() - unit.fallMw();
        double to = unit.initialMw() + unit.riseMw();
        double above = unit.zones().roundUp(Math.max(from, unit.minMw()));
        double below = unit.zones().roundDown(Math.min(to, unit.maxMw()));
        if (Double.isNaN(unit.initialMw())
                || above <= Math.min(to, unit.maxMw()) + 1e-9
                || below >= Math.max(from, unit.minMw()) - 1e-9) {
            return Optional.empty();
        }
        double rise = above <= unit.maxMw() ? above - to : Double.POSITIVE_INFINITY;
        double fall = below >= unit.minMw() ? from - below : Double.POSITIVE_INFINITY;
        boolean inZone = from <= unit.maxMw() && to >= unit.minMw();
        String message = "In period 1, " + names.unit(i) + " can ramp from its initial " + figure(unit.initialMw())
                + " MW to only "
                + figure(rise <= fall ? to : from) + " MW, but "
                + (inZone
                        ? "a prohibited zone reaches to "
                        : rise <= fall ? "its least output is " : "its greatest output is ")
                + figure(rise <= fall ? above : below) + " MW.";
        return Optional.of(new Reason(
                inZone ? Kind.PROHIBITED_ZONES : Kind.RAMP,
                0,
                Math.min(rise, fall),
                List.of(names.unit(i)),
                message,
                null));
    }

    /** In order of their periods. */
    Stream<Reason> periodsOutOfRange() {
        return IntStream.range(0, problem.periodCount())
                .mapToObj(this::outOfRange)
                .flatMap(Optional::stream);
    }

    private Optional<Reason> outOfRange(int t) {
        Period period = problem.period(t);
        double most = mostMw + period.renewableMaxMw();
        double least = leastMw + period.renewableMinMw();
        if (period.demandMw() > most + 1e-8) {
            String message = Names.needs(t, period) + ", but at full output the units can deliver only " + figure(most)
                    + " MW" + Names.counting(period.renewableMaxMw()) + ": " + figure(period.demandMw() - most)
                    + " MW short.";
            return Optional.of(
                    new Reason(Kind.CAPACITY, t, period.demandMw() - most, names.units(i -> true), message, null));
        }
        if (period.demandMw() < least - 1e-8) {
            String message =
                    Names.needs(t, period) + ", but at their minimum the units deliver " + figure(least) + " MW"
                            + Names.counting(period.renewableMinMw()) + ": " + figure(least - period.demandMw())
                            + " MW too much."
                            + Names.curtailmentAdvice(period);
            List<String> running = names.units(
                    i -> problem.unit(i).zones().roundUp(problem.unit(i).minMw()) > 0);
            return Optional.of(
                    new Reason(Kind.MINIMUM_GENERATION, t, least - period.demandMw(), running, message, null));
        }
        return Optional.empty();
    }
}
