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
        cheapest = method.solve(problem, goal, effort.withGap(effort.gap() / 2), List.of(), control.share(0.15));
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
        if (cheap.emission() - clean.emission() > 1e-9 * Math.abs(cheap.emission())) {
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
            double weight = 0.25 * Math.max(effort.gap(), 1e-9) * Math.max(Math.abs(cheap.value()), 1e-9) / span;
            Entry tied = priced(weight, List.of(), cheap);
            if (tied.emission() < cheap.emission() - 1e-4 * span && tied.value() <= cheap.value() + weight * span) {
                ledger.entries().clear();
                ledger.add(tied);
            }
        }
    }

    /** A very high price gives the cheapest of the cleanest schedules, and a bound that is tight there. */
    private void addCleanEnd(Entry cheap, Entry clean) {
        double span = cheap.emission() - clean.emission();
        double weight = 300 * Math.max(clean.value() - cheap.value(), 1e-6 * Math.abs(cheap.value())) / span;
        Entry end = clean;
        for (int k = 0; k < 3 && weight > 0 && !control.stopped(); k++, weight *= 10) {
            end = priced(weight, List.of(), clean);
            if (end.emission() - clean.emission() <= Math.min(1e-4 * span, effort.gap() * Math.abs(clean.emission()))) {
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
                    0.2 + 0.8 * ledger.entries().size() / points,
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
        return (along + down > 0.2 && along + down < 1.8) || down - along > 0.05;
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
        double share =
                Math.abs(near.value()) / Math.max(Math.abs(near.value()) + weight * Math.abs(near.emission()), 1e-9);
        List<Dispatch> starts =
                Stream.concat(Stream.of(near.dispatch()), others.stream()).toList();
        Answer answer = solve(problem, goal.plusEmission(weight), Math.max(1e-12, effort.gap() * share / 2), starts);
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
