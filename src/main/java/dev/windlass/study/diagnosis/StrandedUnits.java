package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.Switching;
import dev.windlass.solver.internal.system.UnitLimits;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The units that cannot keep their own limits and ramps, whatever the demand. */
final class StrandedUnits {
    private static final double ROUNDING_MW = 1e-9;

    private final Problem problem;
    private final Names names;

    StrandedUnits(Problem problem, Names names) {
        this.problem = problem;
        this.names = names;
    }

    /** Each in the first period in which it is stranded. */
    Stream<Reason> reasons() {
        return IntStream.range(0, problem.unitCount()).mapToObj(this::follow).flatMap(Optional::stream);
    }

    /** Follows the outputs that a unit can reach, for as long as it has to run. Where it need not, it may be anywhere. */
    private Optional<Reason> follow(int i) {
        Generator unit = problem.unit(i);
        Switching rules = unit.switching();
        boolean knownOff = !unit.initiallyOn();
        boolean tripped = false;
        double lowMw = unit.initialMw();
        double highMw = unit.initialMw();
        for (int t = 0; t < problem.periodCount(); t++) {
            UnitLimits limits = problem.period(t).limits();
            tripped |= limits.out(i);
            boolean held = rules != null && t < rules.heldPeriods();
            boolean runs = !limits.out(i)
                    && (rules == null
                            || Double.isFinite(limits.floorMw(i))
                            || (held && unit.initiallyOn() && !tripped));
            double from = knownOff || Double.isNaN(lowMw) ? Double.NEGATIVE_INFINITY : lowMw - unit.fallMw();
            double to = knownOff
                    ? Math.min(
                            unit.minMw() + unit.riseMw(),
                            rules == null ? Double.POSITIVE_INFINITY : rules.startLimitMw())
                    : Double.isNaN(highMw) ? Double.POSITIVE_INFINITY : highMw + unit.riseMw();
            Reach reach = new Reach(
                    i,
                    t,
                    from,
                    to,
                    Math.max(unit.minMw(), limits.floorMw(i)),
                    Math.min(unit.maxMw(), limits.ceilingMw(i)));
            if (runs && reach.isEmpty()) {
                return Optional.of(reach.reason(knownOff));
            }
            lowMw = runs ? reach.above : Double.NaN;
            highMw = runs ? reach.below : Double.NaN;
            knownOff = limits.out(i) || (held && !unit.initiallyOn());
        }
        return Optional.empty();
    }

    /** Where a unit's ramps take it in one period, against where it is allowed to be. */
    private final class Reach {
        /** The least allowed output from the ramps' lower end up, and the greatest from their upper end down. */
        final double above;

        final double below;

        private final int i;
        private final int t;
        private final double fromMw;
        private final double toMw;
        private final double leastMw;
        private final double mostMw;

        Reach(int i, int t, double fromMw, double toMw, double leastMw, double mostMw) {
            this.i = i;
            this.t = t;
            this.fromMw = fromMw;
            this.toMw = toMw;
            this.leastMw = leastMw;
            this.mostMw = mostMw;
            above = problem.unit(i).zones().roundUp(Math.max(fromMw - ROUNDING_MW, leastMw));
            below = problem.unit(i).zones().roundDown(Math.min(toMw + ROUNDING_MW, mostMw));
        }

        boolean isEmpty() {
            return above > below;
        }

        Reason reason(boolean starting) {
            double rise = above <= mostMw ? above - toMw : Double.POSITIVE_INFINITY;
            double fall = below >= leastMw ? fromMw - below : Double.POSITIVE_INFINITY;
            String subject = "In period " + (t + 1) + ", " + names.unit(i);
            if (Double.isInfinite(Math.min(rise, fall))) {
                String message = subject + " must run between " + figure(leastMw) + " and " + figure(mostMw)
                        + " MW, and all of that lies in a prohibited zone.";
                return reason(Kind.PROHIBITED_ZONES, Math.min(above - mostMw, leastMw - below), message);
            }
            boolean rises = rise <= fall;
            boolean inZone = fromMw <= mostMw && toMw >= leastMw;
            String move = starting
                    ? " can start at"
                    : t == 0
                            ? " can ramp from its initial "
                                    + figure(problem.unit(i).initialMw()) + " MW to"
                            : " can ramp to";
            String obstacle = inZone
                    ? "a prohibited zone reaches to "
                    : rises ? "its least output is " : "its greatest output is ";
            String message = subject + move + " only " + figure(rises ? toMw : fromMw) + " MW, but " + obstacle
                    + figure(rises ? above : below) + " MW.";
            return reason(inZone ? Kind.PROHIBITED_ZONES : Kind.RAMP, Math.min(rise, fall), message);
        }

        private Reason reason(Kind kind, double amount, String message) {
            return new Reason(kind, t, amount, List.of(names.unit(i)), message, null);
        }
    }
}
