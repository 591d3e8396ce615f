package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.master.Precision;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search for a schedule. It settles large units first and leans to on, since the small ones can then make up the
 * difference, and capacity to spare is cheaper than capacity that is missing. It proves nothing.
 */
final class Dive {
    static final double RADIUS = 0.01;
    private static final int MOST_ROUNDS = 60;
    private static final int SOLVES_BETWEEN_SCREENINGS = 8;

    /** A unit that the mix has on for this share is tried on first. */
    private static final double LEANING = 0.2;

    private static final double FIRST_LEANING = 0.1;
    private static final double JUMP = 0.1;

    /** The prices of a schedule are settled this much more precisely than those on the way to it. */
    private static final double POLISH = 0.02;

    private final Worker worker;
    private final double tolerance;
    private final double noise;
    private final double costlyStep;
    private final Deque<Node> untried = new ArrayDeque<>();
    private int solvesLeft;
    private boolean descending = true;

    /**
     * @param gap about how far the best schedule lies above the bound, in cost
     * @param noise how much chance has a say, from 0 to 1
     * @param solves after so many, it no longer backtracks, unless there is no schedule at all
     */
    Dive(Worker worker, Node start, double tolerance, double gap, double noise, int solves) {
        this.worker = worker;
        this.tolerance = tolerance;
        this.noise = noise;
        costlyStep = JUMP * gap;
        solvesLeft = solves;
        untried.push(start);
    }

    /** Goes on until the worker's work reaches a limit, and returns whether the dive is over. */
    boolean goOn(long workLimit) {
        while (!isOver() && worker.work() < workLimit && !worker.stopped()) {
            Node next = untried.pop();
            Node node = next.value < cutoff() ? solve(next) : null;
            while (node != null && worker.work() < workLimit) {
                node = descend(node);
            }
            descending = node != null;
            if (node != null) {
                untried.push(node);
            }
        }
        return isOver();
    }

    private boolean isOver() {
        return triedAll() || (!descending && solvesLeft <= 0 && worker.incumbent != null);
    }

    boolean triedAll() {
        return untried.isEmpty();
    }

    private double cutoff() {
        return worker.cutoff() - tolerance / 10;
    }

    /** Null if the node holds nothing of use. */
    private @Nullable Node solve(Node node) {
        Precision precision = new Precision(tolerance, RADIUS, MOST_ROUNDS, true);
        return ifUseful(
                --solvesLeft % SOLVES_BETWEEN_SCREENINGS == 0
                        ? worker.solveWithLines(node, precision, cutoff())
                        : worker.solve(node, precision, cutoff()));
    }

    private @Nullable Node ifUseful(Node solved) {
        return solved.value < cutoff() && worker.relaxation.isFeasible() ? solved : null;
    }

    /** From the node that was solved last, to its better child. */
    private @Nullable Node descend(Node node) {
        List<Split> splits = worker.splits(node);
        if (splits.isEmpty()) {
            Precision fine = new Precision(POLISH * tolerance, RADIUS / 4, MOST_ROUNDS, false);
            Node polished = ifUseful(worker.solveWithLines(node, fine, cutoff()));
            if (polished != null && worker.splits(polished).isEmpty()) {
                worker.keepIfBest();
                return null;
            }
            return polished;
        }
        Split split = choose(splits);
        double leaning = worker.incumbent == null ? FIRST_LEANING : LEANING;
        boolean yes = split.share > leaning + 0.4 * noise * (worker.random.nextDouble() - 0.5);
        Node other = node.child(split.answer(node.fixings, !yes));
        Node first = solve(node.child(split.answer(node.fixings, yes)));
        if (first == null) {
            return solve(other);
        }
        if (first.value <= node.value + costlyStep) {
            untried.push(other);
            return first;
        }
        Node second = solve(other);
        if (second != null && second.value < first.value) {
            untried.push(first);
            return second;
        }
        if (second != null) {
            untried.push(second);
        }
        return solve(first);
    }

    private Split choose(List<Split> splits) {
        Split best = splits.get(0);
        double bestScore = -1;
        int kind = -1;
        double weight = 0;
        for (Split split : splits) {
            var plant = worker.fleet.plant(split.plant());
            if (plant.kind() != kind) {
                kind = plant.kind();
                weight = plant.sizeMw() * (1 + noise * worker.random.nextDouble());
            }
            if (weight * split.share > bestScore) {
                bestScore = weight * split.share;
                best = split;
            }
        }
        return best;
    }
}
