package dev.windlass.solver.internal.front;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.front.FrontLedger.Entry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a front of whole schedules: its two ends, and then a point in whichever gap is widest. A price on emission
 * finds each point and proves a bound for all of them; where no price reaches into a gap, a cap does. That
 * fills the straight stretches of a piecewise-linear front, and finds the edges of its jumps by bisection.
 */
public final class FrontTracer {
    /** A whole front of non-convex solves gets about the effort of so many single ones. */
    private static final double SOLVES_WORTH = 6;

    /** A cap that leaves more than this share of a gap's emission unused has fallen into a jump. */
    private static final double UNUSED_SHARE = 0.01;

    /** The edge of a jump is sought to this share of the front's range of emission. */
    private static final double EDGE_SHARE = 1e-3;

    private static final double ROUNDING = 1e-9;

    /** A gap is relative to a value of at least this size. */
    private static final double LEAST_VALUE = 1e-9;

    private static final double NARROWEST_GAP = 1e-12;

    /** Breaking a tie may cost this share of the gap asked for. */
    private static final double TIE_OF_GAP = 0.25;

    /** Ends that differ by less than this share of the front's range of emission are the same. */
    private static final double NOTABLE_FALL = 1e-4;

    /** The clean end's first price, in slopes of the whole front's chord. Each further try has ten times the last. */
    private static final double CLEAN_END_SLOPES = 300;

    private static final int CLEAN_END_TRIES = 3;

    /** That chord rises by at least this share of the value. */
    private static final double LEAST_RISE = 1e-6;

    /** With a gap scaled to the unit square: how near to a side a point is idle, and how far below the chord it counts anyway. */
    private static final double NEAR_SIDE = 0.2;

    private static final double BELOW_CHORD = 0.05;

    private static final double DONE_AFTER_CHEAPEST = 0.15;
    private static final double DONE_AFTER_ENDS = 0.2;

    private final Problem problem;
    private final Goal goal;
    private final FrontMethod method;
    private final int points;
    private final Effort effort;
    private final Control control;
    private final FrontLedger ledger;

    /** For an entry that lies before a jump: the greatest emission that is proven to buy nothing better. */
    private final Map<Entry, Double> emptyUpTo = new HashMap<>();

    private Answer cheapest = Answer.UNKNOWN;

    private record Gap(Entry cheaper, Entry cleaner) {
        double rise() {
            return cleaner.value() - cheaper.value();
        }

        double fall() {
            return cheaper.emission() - cleaner.emission();
        }
    }

    private FrontTracer(Problem problem, Goal goal, int points, Effort effort, Control control, FrontMethod method) {
        this.problem = problem;
        this.goal = goal;
        this.method = method;
        this.points = points;
        this.effort = effort;
        this.control = control;
        ledger = new FrontLedger(problem, goal);
    }

    /** At most {@code points} points. A single point is the one of least value. */
    public static Front trace(
            Problem problem, Goal goal, int points, Effort effort, Control control, FrontMethod method) {
        return new FrontTracer(problem, goal, points, effort, control, method).trace();
    }

    private Front trace() {
        cheapest = method.solve(
                problem, goal, effort.withGap(effort.gap() / 2), List.of(), control.share(DONE_AFTER_CHEAPEST));
        Dispatch first = cheapest.dispatch();
        if (first == null) {
            return new Front(List.of(), cheapest.provenInfeasible(), emission -> cheapest.bound());
        }
        ledger.prove(0, Double.POSITIVE_INFINITY, cheapest.bound());
        Entry cheap = ledger.measure(first);
        ledger.add(cheap);
        Dispatch cleanest = control.stopped()
                ? null
                : solve(problem, Goal.EMISSION, effort.gap() / 10, List.of(first))
                        .dispatch();
        Entry clean = cleanest == null ? cheap : ledger.measure(cleanest);
        if (cheap.emission() - clean.emission() > ROUNDING * Math.abs(cheap.emission())) {
            breakTies(cheap, clean);
            if (points > 1) {
                addCleanEnd(cheap, clean);
                fill();
            }
        }
        return ledger.toFront();
    }

    /** Among schedules of the least value, a price too small to matter picks the cleanest. */
    private void breakTies(Entry cheap, Entry clean) {
        double span = cheap.emission() - clean.emission();
        if (cheapest.provenWithin(effort.gap())) {
            double weight = TIE_OF_GAP
                    * Math.max(effort.gap(), ROUNDING)
                    * Math.max(Math.abs(cheap.value()), LEAST_VALUE)
                    / span;
            Entry tied = priced(weight, List.of(), cheap);
            if (tied.emission() < cheap.emission() - NOTABLE_FALL * span
                    && tied.value() <= cheap.value() + weight * span) {
                ledger.entries().clear();
                ledger.add(tied);
            }
        }
    }

    /** A very high price gives the cheapest of the cleanest schedules, and a bound that is tight there. */
    private void addCleanEnd(Entry cheap, Entry clean) {
        double span = cheap.emission() - clean.emission();
        double weight =
                CLEAN_END_SLOPES * Math.max(clean.value() - cheap.value(), LEAST_RISE * Math.abs(cheap.value())) / span;
        Entry end = clean;
        for (int k = 0; k < CLEAN_END_TRIES && weight > 0 && !control.stopped(); k++, weight *= 10) {
            end = priced(weight, List.of(), clean);
            if (end.emission() - clean.emission()
                    <= Math.min(NOTABLE_FALL * span, effort.gap() * Math.abs(clean.emission()))) {
                break;
            }
        }
        ledger.add(end);
    }

    private void fill() {
        Set<Gap> closed = new HashSet<>();
        for (int attempt = 0;
                attempt < 2 * points && ledger.entries().size() < points && !control.stopped();
                attempt++) {
            Gap gap = widest(closed);
            if (gap == null) {
                return;
            }
            if (!splitByPrice(gap) && !splitByCap(gap)) {
                closed.add(gap);
            }
            control.report(
                    DONE_AFTER_ENDS + (1 - DONE_AFTER_ENDS) * ledger.entries().size() / points,
                    ledger.entries().get(0).value(),
                    cheapest.bound());
        }
    }

    /** The price is the slope of the gap's chord. On a straight stretch, that has been tried before. */
    private boolean splitByPrice(Gap gap) {
        double weight = gap.rise() / gap.fall();
        if (ledger.hasPriced(weight)) {
            return false;
        }
        Entry found = priced(weight, List.of(gap.cleaner.dispatch()), gap.cheaper);
        return splits(gap, found) && ledger.add(found);
    }

    /** Caps emission half way through the open part of a gap. Whether that gave a point, or proved half of it empty. */
    private boolean splitByCap(Gap gap) {
        double cap = openFrom(gap) + openFall(gap) / 2;
        Answer answer = capped(cap, gap.cleaner);
        Dispatch dispatch = answer.dispatch();
        Entry found = dispatch == null ? gap.cleaner : ledger.measure(dispatch);
        boolean proven = answer.provenWithin(effort.gap());
        boolean cheaper = gap.cleaner.value() - found.value() > effort.gap() * Math.abs(found.value());
        boolean added = (splits(gap, found) || (proven && cheaper)) && ledger.add(found);
        Entry best = added ? found : gap.cleaner;
        if (proven && best.emission() > cap && !ledger.isProven(best, effort.gap())) {
            // It is over the cap by rounding, where the cap's proof does not reach.
            capped(best.emission(), best);
        }
        if (proven && cap - best.emission() > UNUSED_SHARE * gap.fall()) {
            emptyUpTo.put(best, cap);
            return true;
        }
        return added;
    }

    private double openFrom(Gap gap) {
        return emptyUpTo.getOrDefault(gap.cleaner, gap.cleaner.emission());
    }

    /** The range of emission in which a gap may still hold a point. */
    private double openFall(Gap gap) {
        return gap.cheaper.emission() - openFrom(gap);
    }

    /** Whether an entry is worth a place: well inside the gap, or better than one of its sides. */
    private static boolean splits(Gap gap, Entry entry) {
        double along = (entry.value() - gap.cheaper.value()) / gap.rise();
        double down = (gap.cheaper.emission() - entry.emission()) / gap.fall();
        return (along + down > NEAR_SIDE && along + down < 2 - NEAR_SIDE) || down - along > BELOW_CHORD;
    }

    private @Nullable Gap widest(Set<Gap> closed) {
        List<Entry> entries = ledger.entries();
        double values = entries.get(entries.size() - 1).value() - entries.get(0).value();
        double emissions =
                entries.get(0).emission() - entries.get(entries.size() - 1).emission();
        return IntStream.range(1, entries.size())
                .mapToObj(k -> new Gap(entries.get(k - 1), entries.get(k)))
                .filter(gap -> !closed.contains(gap))
                .filter(gap -> !emptyUpTo.containsKey(gap.cleaner) || openFall(gap) > EDGE_SHARE * emissions)
                .max(Comparator.comparingDouble(
                        gap -> openFall(gap) / gap.fall() * Math.hypot(gap.rise() / values, gap.fall() / emissions)))
                .orElse(null);
    }

    /** The gap asked for is relative to the goal alone, so it is narrowed by what the price adds. */
    private Entry priced(double weight, List<Dispatch> others, Entry near) {
        double ofGoal = Math.abs(near.value())
                / Math.max(Math.abs(near.value()) + weight * Math.abs(near.emission()), LEAST_VALUE);
        List<Dispatch> starts =
                Stream.concat(Stream.of(near.dispatch()), others.stream()).toList();
        Answer answer =
                solve(problem, goal.plusEmission(weight), Math.max(NARROWEST_GAP, effort.gap() * ofGoal / 2), starts);
        ledger.prove(weight, Double.POSITIVE_INFINITY, answer.bound());
        Dispatch dispatch = answer.dispatch();
        return dispatch == null ? near : ledger.measure(dispatch);
    }

    private Answer capped(double cap, Entry under) {
        Answer answer = solve(problem.withEmissionCapTotal(cap), goal, effort.gap() / 2, List.of(under.dispatch()));
        ledger.prove(0, cap, answer.bound());
        return answer;
    }

    private Answer solve(Problem variant, Goal weighted, double gap, List<Dispatch> starts) {
        Effort each = effort.withGap(gap).times(Math.min(0.5, SOLVES_WORTH / points));
        return method.solve(variant, weighted, each, starts, control.silent());
    }
}
