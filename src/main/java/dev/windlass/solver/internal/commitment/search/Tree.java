package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.master.Precision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Best-first branch and price, which raises the bound. Every node's value is a full Lagrangian. */
final class Tree {
    private static final int MOST_ROUNDS = 40;

    private final Worker worker;
    private final PriorityQueue<Leaf> open = new PriorityQueue<>(Comparator.comparingDouble(leaf -> leaf.node.value));

    /** The least bound of the nodes that are no longer open. */
    private double closedBound = Double.POSITIVE_INFINITY;

    private final double[] noGain;
    private final double[] yesGain;
    private final int[] trials;
    int expanded;

    private record Leaf(Node node, List<Split> splits) {}

    Tree(Worker worker, Node root) {
        this.worker = worker;
        int cells = worker.fleet.twins().size() * worker.fleet.periods();
        noGain = new double[cells];
        yesGain = new double[cells];
        trials = new int[cells];
        open.add(new Leaf(root, List.of()));
    }

    double bound() {
        return Math.min(closedBound, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().node.value);
    }

    boolean isExhausted() {
        return open.isEmpty();
    }

    Node best() {
        return open.element().node;
    }

    void grow(long workLimit) {
        while (!open.isEmpty() && bound() < worker.enough() && worker.work() < workLimit && !worker.stopped()) {
            double tolerance = Math.min(1e-5 * Math.abs(bound()), 0.01 * (worker.cutoff() - bound()));
            Precision precision = new Precision(tolerance, Dive.RADIUS, MOST_ROUNDS, false);
            Leaf leaf = open.remove();
            if (expanded++ == 0) {
                keep(evaluate(leaf.node, precision, worker.enough()), worker.enough());
            } else {
                branch(leaf, precision, worker.enough()).forEach(child -> keep(child, worker.enough()));
            }
        }
    }

    private void keep(Leaf leaf, double enough) {
        if (leaf.splits.isEmpty() || leaf.node.value >= enough) {
            closedBound = Math.min(closedBound, leaf.node.value);
        } else {
            open.add(leaf);
        }
    }

    private Leaf evaluate(Node node, Precision precision, double cutoff) {
        Node solved = worker.solve(node, precision, cutoff);
        List<Split> splits = solved.value < cutoff ? worker.splits(solved) : List.of();
        if (solved.value < cutoff && splits.isEmpty()) {
            solved = worker.solveWithLines(
                    solved, new Precision(precision.tolerance() / 50, Dive.RADIUS / 4, 200, false), cutoff);
            splits = solved.value < cutoff ? worker.splits(solved) : List.of();
            if (solved.value < cutoff && splits.isEmpty()) {
                worker.keepIfBest();
            }
        }
        return new Leaf(new Node(node.fixings, solved.prices, Math.max(node.value, solved.value), node.depth), splits);
    }

    private int cell(Split split) {
        int plant = split.plant();
        int units = worker.fleet.units().size();
        int group = plant < units
                ? worker.fleet.plant(plant).kind()
                : worker.fleet.twins().size() - 1 - (plant - units);
        return group * worker.fleet.periods() + split.period;
    }

    private List<Leaf> branch(Leaf leaf, Precision precision, double cutoff) {
        Node node = leaf.node;
        double least = 1e-3 * (cutoff - node.value);
        List<Split> fresh = leaf.splits.stream()
                .filter(split -> trials[cell(split)] == 0)
                .sorted(Comparator.comparingDouble(split -> -split.share
                        * (1 - split.share)
                        * worker.fleet.plant(split.plant()).sizeMw()))
                .toList();
        List<Split> known = leaf.splits.stream()
                .filter(split -> trials[cell(split)] > 0)
                .sorted(Comparator.comparingDouble(split -> {
                    int k = cell(split);
                    return -(least + split.share * noGain[k] / trials[k])
                            * (least + (1 - split.share) * yesGain[k] / trials[k]);
                }))
                .toList();
        int freshCount = node.depth < 4 ? 12 : node.depth < 8 ? 3 : expanded % 3 == 0 || known.isEmpty() ? 1 : 0;
        List<Split> tried = new ArrayList<>(fresh.subList(0, Math.min(freshCount, fresh.size())));
        tried.addAll(known.subList(0, Math.min(node.depth < 8 ? 3 : 1, known.size())));
        List<Leaf> best = List.of();
        double bestScore = -1;
        for (Split split : tried) {
            Leaf no = evaluate(node.child(split.answer(node.fixings, false)), precision, cutoff);
            Leaf yes = evaluate(node.child(split.answer(node.fixings, true)), precision, cutoff);
            double down = Math.min(cutoff, no.node.value) - node.value;
            double up = Math.min(cutoff, yes.node.value) - node.value;
            int k = cell(split);
            noGain[k] += down / Math.max(split.share, 0.05);
            yesGain[k] += up / Math.max(1 - split.share, 0.05);
            trials[k]++;
            if (best.isEmpty() || (down + least) * (up + least) > bestScore) {
                bestScore = (down + least) * (up + least);
                best = List.of(no, yes);
            }
        }
        return best;
    }
}
