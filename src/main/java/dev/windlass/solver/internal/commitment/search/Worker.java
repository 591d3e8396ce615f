package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.commitment.fleet.Assembly;
import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.LineWatch;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.master.Precision;
import dev.windlass.solver.internal.commitment.master.Relaxation;
import dev.windlass.solver.internal.commitment.row.CutRow;
import dev.windlass.solver.internal.network.Overload;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One thread's relaxation, random stream and best schedule. Workers hear of each other only between turns. */
final class Worker {
    private static final int MOST_ROUNDS_FOR_LINES = 200;
    private static final int MOST_ROUNDS_TO_POLISH = 200;

    /** The prices of a schedule are settled this much more precisely than those on the way to it. */
    private static final double POLISH = 0.02;

    /** Of the gap that is asked for; the rest is for rounding. */
    private static final double GAP_USED = 0.999;

    /** Where the estimates keep the gap from being proven, the search narrows its own part to this share of it. */
    private static final double ESTIMATES_GAP = 0.5;

    final Fleet fleet;
    final Task task;
    final Relaxation relaxation;
    final SplittableRandom random;

    @Nullable
    Incumbent incumbent;

    /** Whether cuts have raised the root's bound so much that dives should make more. */
    boolean cutsPay;

    private final LineWatch lines;
    private final BooleanSupplier stopped;
    private double ceiling;
    private long ownWork;
    private @Nullable Mix mix;

    Worker(Task task, Relaxation relaxation, LineWatch lines, SplittableRandom random, BooleanSupplier stopped) {
        this.task = task;
        this.relaxation = relaxation;
        this.lines = lines;
        this.random = random;
        this.stopped = stopped;
        fleet = task.fleet();
        ceiling = relaxation.costCeiling();
    }

    Worker copy(BooleanSupplier otherStop) {
        Worker copy = new Worker(task, relaxation.copy(otherStop), lines.copy(), random.split(), otherStop);
        copy.incumbent = incumbent;
        copy.cutsPay = cutsPay;
        return copy;
    }

    boolean stopped() {
        return stopped.getAsBoolean();
    }

    long work() {
        return relaxation.work() + ownWork;
    }

    void addWork(long steps) {
        ownWork += steps;
    }

    /** What a schedule must cost less than to be of use. */
    double cutoff() {
        return incumbent == null ? ceiling : incumbent.cost();
    }

    /** A bound that reaches this ends the search: the gap is proven, or what is left of it lies in the curves' estimates. */
    double enough() {
        if (incumbent == null) {
            return ceiling;
        }
        double gap = task.effort().gap();
        double value = incumbent.value() / fleet.costUnit();
        double proven = value - GAP_USED * gap * Math.abs(value);
        double unresolved =
                Math.max(ESTIMATES_GAP * gap * Math.abs(incumbent.cost()), relaxation.resolution(incumbent.cost()));
        return Math.min(proven, incumbent.cost() - unresolved);
    }

    /** The node with its prices and value. The value is infinite if it is proven to hold no schedule. */
    Node solve(Node node, Precision precision, double cutoff) {
        mix = null;
        ownWork += 30L * node.fixings.length;
        relaxation.impose(node.fixings);
        relaxation.startFrom(node.prices);
        double value = relaxation.solve(precision, Math.min(cutoff, ceiling));
        return new Node(
                node.fixings, relaxation.prices(), value >= ceiling ? Double.POSITIVE_INFINITY : value, node.depth);
    }

    /** As {@link #solve}, and again for as long as the mix breaks lines that have no row yet. */
    Node solveWithLines(Node node, Precision precision, double cutoff) {
        Node solved = solve(node, precision, cutoff);
        for (int round = 0; round < MOST_ROUNDS_FOR_LINES && solved.value < cutoff && addLines(); round++) {
            solved = solve(solved, precision, cutoff);
        }
        return solved;
    }

    /** Adds the deepest cuts that the last solve's mix breaks, and returns whether there were any. */
    boolean addCuts(int most) {
        int room = Math.min(most, Task.MOST_ROWS - relaxation.rowCount());
        if (room <= 0 || !relaxation.isFeasible()) {
            return false;
        }
        ownWork += 40L * fleet.periods() * fleet.plannedCount();
        List<CutRow> cuts = RoundingCuts.separate(fleet, mix(), room);
        if (!cuts.isEmpty()) {
            relaxation.add(cuts, List.of());
        }
        return !cuts.isEmpty();
    }

    private boolean addLines() {
        if (!relaxation.isFeasible() || relaxation.rowCount() >= Task.MOST_ROWS) {
            return false;
        }
        LineWatch.Additions additions = lines.rowsFor(overloads());
        if (!additions.rows().isEmpty()) {
            relaxation.add(additions.rows(), additions.offers());
            ceiling = relaxation.costCeiling();
        }
        return !additions.rows().isEmpty();
    }

    private List<Overload> overloads() {
        ownWork += lines.work();
        try {
            return lines.overloads(mix(), stopped);
        } catch (CancellationException stop) {
            return List.of();
        }
    }

    /** That of the last solve. */
    Mix mix() {
        if (mix == null) {
            mix = relaxation.mix();
        }
        return mix;
    }

    List<Split> splits(Node node) {
        List<Split> splits = Split.open(fleet, mix(), node.fixings);
        ownWork += 150L * splits.size() + 40L * node.fixings.length;
        return splits;
    }

    /** Solves a node whose mix had no split left precisely, and keeps its schedule if it still is one, and the best. */
    Node polish(Node node, double tolerance, double cutoff) {
        Node polished = solveWithLines(
                node, new Precision(POLISH * tolerance, Dive.RADIUS / 4, MOST_ROUNDS_TO_POLISH, false), cutoff);
        if (polished.value < cutoff && splits(polished).isEmpty()) {
            keepIfBest();
        }
        return polished;
    }

    private void keepIfBest() {
        if (!relaxation.isFeasible() || fleet.fixedCost() + mix().cost() >= cutoff()) {
            return;
        }
        relaxation.refine();
        mix = null;
        ownWork += 60L * fleet.periods() * fleet.plannedCount();
        Mix whole = mix();
        Dispatch dispatch = Assembly.of(fleet, whole, overloads());
        double cost = fleet.fixedCost() + whole.cost();
        if (dispatch != null && relaxation.isFeasible() && cost < cutoff()) {
            incumbent = new Incumbent(
                    dispatch,
                    task.problem().value(task.goal(), dispatch),
                    cost,
                    IntStream.range(0, fleet.units().size())
                            .mapToObj(unit -> whole.heaviest(unit).on)
                            .toList());
        }
    }

    void hear(@Nullable Incumbent other) {
        if (other != null && (incumbent == null || other.cost() < incumbent.cost())) {
            incumbent = other;
        }
    }
}
