package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.master.Precision;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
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

    /** A unit that the mix has on for this share is tried on first. */
    private static final double LEANING = 0.2;

    private static final double LEANING_NOISE = 0.4;

    /** A step that costs this share of the gap is compared with its opposite. */
    private static final double COSTLY_SHARE = 0.1;

    private static final int FIRST_CUT_ROUNDS = 3;
    private static final int SOLVES_BETWEEN_CUTS = 4;
    private static final int CUTS_PER_ROUND = 8;
    private static final int SOLVES_BETWEEN_SCREENINGS = 8;

    /** A descent has stalled if so many solves have not brought its splits under this share of their fewest. */
    private static final int PATIENT_SOLVES = 80;

    private static final double PROGRESS_SHARE = 0.75;

    private final Worker worker;
    private final Manner manner;
    private final Deque<Node> untried = new ArrayDeque<>();
    private final Strides strides;
    private boolean descending = true;
    private int solves;
    private int fewestSplits = Integer.MAX_VALUE;
    private int solvesAtFewest;

    /**
     * @param tolerance how precisely each node is solved, in cost
     * @param gap how far the best schedule lies above the bound; infinite for a first dive, which has none to compare with
     * @param noise how much chance has a say, from 0 to 1
     * @param solves after so many it no longer backtracks, unless there is no schedule at all
     */
    record Manner(double tolerance, double gap, double noise, int solves) {}

    private record Choice(Split split, double score) {}

    Dive(Worker worker, Node start, Manner manner) {
        this.worker = worker;
        this.manner = manner;
        strides = new Strides(worker.fleet);
        untried.push(start);
    }

    /** Goes on until the worker's work reaches a limit, and returns whether the dive is over. */
    boolean goOn(long workLimit) {
        while (!isOver() && worker.work() < workLimit && !worker.stopped()) {
            Node next = untried.pop();
            fewestSplits = descending ? fewestSplits : Integer.MAX_VALUE;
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
        return triedAll() || (!descending && solves >= manner.solves && worker.incumbent != null);
    }

    boolean triedAll() {
        return untried.isEmpty();
    }

    private double cutoff() {
        return worker.cutoff() - manner.tolerance / 10;
    }

    /** Null if the node holds nothing of use. */
    private @Nullable Node solve(Node node) {
        Precision precision = new Precision(manner.tolerance, RADIUS, MOST_ROUNDS, true);
        int cutRounds = solves == 0 ? FIRST_CUT_ROUNDS : solves % SOLVES_BETWEEN_CUTS == 0 ? 1 : 0;
        Node solved = ifUseful(
                solves++ % SOLVES_BETWEEN_SCREENINGS == 0
                        ? worker.solveWithLines(node, precision, cutoff())
                        : worker.solve(node, precision, cutoff()));
        while (worker.cutsPay && cutRounds-- > 0 && solved != null && worker.addCuts(CUTS_PER_ROUND)) {
            solved = ifUseful(worker.solve(solved, precision, cutoff()));
        }
        return solved;
    }

    private @Nullable Node ifUseful(Node solved) {
        return solved.value < cutoff() && worker.relaxation.isFeasible() ? solved : null;
    }

    /** From the node that was solved last, to a child. */
    private @Nullable Node descend(Node node) {
        List<Split> splits = worker.splits(node);
        if (splits.isEmpty()) {
            Node polished = ifUseful(worker.polish(node, manner.tolerance, cutoff()));
            return polished == null || worker.splits(polished).isEmpty() ? null : polished;
        }
        if (hasStalled(splits.size())) {
            RoundingUp.from(worker, node, manner.tolerance);
            return null;
        }
        List<Split> ranked = rank(splits);
        Fixing[] stride = strides.from(node.fixings, worker.mix(), ranked, this::leansToYes);
        Node strode = stride == null ? null : solve(node.child(stride));
        if (strode != null && !isCostly(node, strode)) {
            return strode;
        }
        Split split = ranked.get(0);
        boolean needed = stride != null && strode == null && strides.isStubborn(split);
        return step(node, split, needed ? split.share < 0.5 : leansToYes(split));
    }

    /** Among many units that are nearly alike, settling one only passes its share to the next, for hundreds of steps. */
    private boolean hasStalled(int splits) {
        if (splits < PROGRESS_SHARE * fewestSplits) {
            fewestSplits = splits;
            solvesAtFewest = solves;
        }
        return solves - solvesAtFewest > PATIENT_SOLVES;
    }

    private @Nullable Node step(Node node, Split split, boolean yes) {
        Node other = node.child(split.answer(node.fixings, !yes));
        Node first = solve(node.child(split.answer(node.fixings, yes)));
        if (first == null) {
            return solve(other);
        }
        if (!isCostly(node, first)) {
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

    private boolean leansToYes(Split split) {
        double leaning = Double.isFinite(manner.gap) ? LEANING : LEANING / 2;
        return split.share > leaning + LEANING_NOISE * manner.noise * (worker.random.nextDouble() - 0.5);
    }

    private boolean isCostly(Node node, Node child) {
        return child.value - node.value > COSTLY_SHARE * manner.gap;
    }

    /** Each kind of plant's split that leans most to yes, by falling size times share. The splits come kind by kind. */
    private List<Split> rank(List<Split> splits) {
        List<Choice> choices = new ArrayList<>();
        for (int from = 0, to = 0; from < splits.size(); from = to) {
            Split best = splits.get(from);
            Plant plant = worker.fleet.plant(best.plant());
            for (;
                    to < splits.size()
                            && worker.fleet.plant(splits.get(to).plant()).equals(plant);
                    to++) {
                best = splits.get(to).share > best.share ? splits.get(to) : best;
            }
            choices.add(
                    new Choice(best, best.share * plant.sizeMw() * (1 + manner.noise * worker.random.nextDouble())));
        }
        choices.sort(Comparator.comparingDouble(Choice::score).reversed());
        return choices.stream().map(Choice::split).toList();
    }
}
