package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.model.rules.Wording;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.Store;
import dev.windlass.solver.internal.system.UnitLimits;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The periods whose demand is beyond the whole fleet's limits, which takes no solver to see. */
final class PlainLimits {
    private static final double ROUNDING_MW = 1e-8;

    private final Problem problem;
    private final Names names;

    PlainLimits(Problem problem, Names names) {
        this.problem = problem;
        this.names = names;
    }

    /** In order of their periods. */
    Stream<Reason> periodsOutOfRange() {
        return IntStream.range(0, problem.periodCount())
                .mapToObj(this::outOfRange)
                .flatMap(Optional::stream);
    }

    /** Delivered power rises with every output, so its extremes are at the units' own. */
    Optional<Reason> outOfRange(int t) {
        Period period = problem.period(t);
        boolean sheds = Double.isFinite(problem.penalties().unserved());
        double most = deliveredMw(i -> mostMw(t, i))
                + period.renewableMaxMw()
                + problem.stores().stream().mapToDouble(Store::dischargeMw).sum();
        double least = deliveredMw(i -> leastMw(t, i))
                + period.renewableMinMw()
                - problem.stores().stream().mapToDouble(Store::chargeMw).sum();
        if (period.demandMw() > most + ROUNDING_MW && !sheds) {
            List<String> out = names.units(period.limits()::out);
            String message =
                    Names.needs(t, period) + ", but at full output the " + names.plants() + " can deliver only "
                            + figure(most) + " MW" + Names.counting(period.renewableMaxMw()) + ": "
                            + figure(period.demandMw() - most) + " MW short."
                            + (out.isEmpty() ? "" : " Out of service: " + Wording.some(out) + ".");
            return Optional.of(
                    new Reason(Kind.CAPACITY, t, period.demandMw() - most, names.units(i -> true), message, null));
        }
        if (period.demandMw() < least - ROUNDING_MW) {
            String message = Names.needs(t, period) + ", but at their minimum the " + names.plants() + " deliver "
                    + figure(least) + " MW" + Names.counting(period.renewableMinMw()) + ": "
                    + figure(least - period.demandMw()) + " MW too much." + Names.curtailmentAdvice(period);
            return Optional.of(new Reason(
                    Kind.MINIMUM_GENERATION,
                    t,
                    least - period.demandMw(),
                    names.units(i -> leastMw(t, i) > 0),
                    message,
                    null));
        }
        return Optional.empty();
    }

    private double deliveredMw(IntToDoubleFunction outputMw) {
        return problem.losses()
                .deliveredMw(IntStream.range(0, problem.unitCount())
                        .mapToDouble(outputMw)
                        .toArray());
    }

    private double mostMw(int t, int i) {
        Generator unit = problem.unit(i);
        UnitLimits limits = problem.period(t).limits();
        double mw = unit.zones().roundDown(Math.min(unit.maxMw(), limits.ceilingMw(i)));
        return limits.out(i) ? 0 : mayBeOff(t, i) ? Math.max(0, mw) : mw;
    }

    private double leastMw(int t, int i) {
        Generator unit = problem.unit(i);
        UnitLimits limits = problem.period(t).limits();
        double mw = unit.zones().roundUp(Math.max(unit.minMw(), limits.floorMw(i)));
        return limits.out(i) ? 0 : mayBeOff(t, i) ? Math.min(0, mw) : mw;
    }

    private boolean mayBeOff(int t, int i) {
        return problem.unit(i).switching() != null
                && Double.isInfinite(problem.period(t).limits().floorMw(i));
    }
}
