package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Front;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.FrontLedger.Entry;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a front of whole schedules: its two ends, and then a point in whichever gap is widest. A price on emission
 * finds each point and proves a bound for all of them; where no price reaches into a gap, a cap does.
 */
public final class HorizonFront {
    /** A whole front of non-convex solves gets about the effort of so many single ones. */
    private static final double SOLVES_WORTH = 6;

    private final Problem problem;
    private final Goal goal;
    private final Horizon horizon;
    private final int points;
    private final Effort effort;
    private final Control control;
    private final FrontLedger ledger;
    private Answer cheapest = Answer.UNKNOWN;

    private record Gap(Entry cheaper, Entry cleaner) {}

    private HorizonFront(Problem problem, Goal goal, Horizon horizon, int points, Effort effort, Control control) {
        this.problem = problem;
        this.goal = goal;
        this.horizon = horizon;
        this.points = points;
        this.effort = effort;
        this.control = control;
        ledger = new FrontLedger(problem, goal);
    }

    public static Front trace(Problem problem, Goal goal, int points, Effort effort, Control control) {
        Horizon horizon = Horizon.of(problem, goal, control);
        return horizon == null
                ? none(Answer.INFEASIBLE)
                : new HorizonFront(problem, goal, horizon, points, effort, control).trace();
    }

    private static Front none(Answer answer) {
        return new Front(List.of(), answer.provenInfeasible(), emission -> answer.bound());
    }

    private Front trace() {
        cheapest = Stages.solve(
                horizon, problem.hours(), effort.withGap(effort.gap() / 2), List.of(), control.share(0.15));
        Dispatch first = cheapest.dispatch();
        if (first == null) {
            return none(cheapest);
        }
        ledger.prove(0, Double.POSITIVE_INFINITY, cheapest.bound());
        Entry cheap = ledger.measure(first);
        ledger.add(cheap);
        Dispatch cleanest = control.stopped()
                ? null
                : solve(horizon.withGoal(Goal.EMISSION), effort.gap() / 10, List.of(first))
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
            double fall = gap.cheaper.emission() - gap.cleaner.emission();
            Entry found = priced(
                    (gap.cleaner.value() - gap.cheaper.value()) / fall, List.of(gap.cleaner.dispatch()), gap.cheaper);
            if (!(splits(gap, found) && ledger.add(found))) {
                found = capped(gap.cleaner.emission() + fall / 2, gap.cleaner);
                if (!(splits(gap, found) && ledger.add(found))) {
                    closed.add(gap);
                }
            }
            control.report(
                    0.2 + 0.8 * ledger.entries().size() / points,
                    ledger.entries().get(0).value(),
                    cheapest.bound());
        }
    }

    /** Whether an entry is worth a place: well inside the gap, or better than one of its sides. */
    private static boolean splits(Gap gap, Entry entry) {
        double along = (entry.value() - gap.cheaper.value()) / (gap.cleaner.value() - gap.cheaper.value());
        double down = (gap.cheaper.emission() - entry.emission()) / (gap.cheaper.emission() - gap.cleaner.emission());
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
                .max(Comparator.comparingDouble(gap -> Math.hypot(
                        (gap.cleaner.value() - gap.cheaper.value()) / values,
                        (gap.cheaper.emission() - gap.cleaner.emission()) / emissions)))
                .orElse(null);
    }

    /** The gap asked for is relative to the goal alone, so it is narrowed by what the price adds. */
    private Entry priced(double weight, List<Dispatch> others, Entry near) {
        double share =
                Math.abs(near.value()) / Math.max(Math.abs(near.value()) + weight * Math.abs(near.emission()), 1e-9);
        List<Dispatch> starts =
                Stream.concat(Stream.of(near.dispatch()), others.stream()).toList();
        Answer answer =
                solve(horizon.withGoal(goal.plusEmission(weight)), Math.max(1e-12, effort.gap() * share / 2), starts);
        ledger.prove(weight, Double.POSITIVE_INFINITY, answer.bound());
        Dispatch dispatch = answer.dispatch();
        return dispatch == null ? near : ledger.measure(dispatch);
    }

    private Entry capped(double cap, Entry under) {
        Horizon limited = horizon.withProblem(horizon.problem.withEmissionCapTotal(cap / problem.hours()));
        Answer answer = solve(limited, effort.gap() / 2, List.of(under.dispatch()));
        Dispatch dispatch = answer.dispatch();
        ledger.prove(0, cap, answer.bound());
        return dispatch == null ? under : ledger.measure(dispatch);
    }

    private Answer solve(Horizon variant, double gap, List<Dispatch> starts) {
        Effort each = effort.withGap(gap).times(Math.min(0.5, SOLVES_WORTH / points));
        return Stages.solve(variant, problem.hours(), each, starts, control.silent());
    }
}
