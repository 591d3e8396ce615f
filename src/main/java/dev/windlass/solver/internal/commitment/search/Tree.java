package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.master.Precision;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch, cut and price, which raises the bound. Every node's value is a full Lagrangian, and the nodes together hold
 * every schedule, so the least of their values is a bound.
 */
final class Tree {
    private static final int MOST_ROUNDS = 40;
    private static final int CUTS_PER_NODE = 8;

    /** A node is solved to this share of the gap that is open. */
    private static final double TOLERANCE_SHARE = 0.06;

    private static final double SMALL_TREE_TOLERANCE_SHARE = 0.15;

    /** A wider gap than this says more of the schedule than of the node. */
    private static final double WIDEST_GAP = 2e-3;

    private static final int MOST_DEALT = 400;
    private static final double LEAST_GAIN_SHARE = 1e-3;

    /** By depth, how many splits are tried before one is taken: the first choices matter most. */
    private static final int[] UNTRIED = {10, 8, 6, 4, 3, 2, 2, 1};

    private static final int[] TRIED = {3, 3, 3, 3, 3, 2, 2, 2, 1};

    /** Deeper down, one node in so many tries a new split. */
    private static final int NODES_PER_NEW_SPLIT = 3;

    private final Worker worker;
    private final Gains gains;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(node -> node.value));

    /** The least bound of the nodes that need no more search. */
    private double closedBound = Double.POSITIVE_INFINITY;

    /** The node that is being split, the splits still to try, and the children of the best so far. */
    private @Nullable Node parent;

    private final Deque<Split> trials = new ArrayDeque<>();
    private List<Node> children = List.of();
    private double bestScore;
    private int opened;
    private Guide guide;

    /** Starts with no node. */
    Tree(Worker worker, Guide guide) {
        this.worker = worker;
        this.guide = guide;
        gains = new Gains(worker.fleet);
    }

    void add(Node node) {
        open.add(node);
    }

    /** Takes the other worker's nodes, and deals it every second of the best ones if it is to help in the next turn. */
    void share(Tree other, boolean helps) {
        gains.tell(other.gains);
        other.gains.tell(gains);
        open.addAll(other.open);
        other.open.clear();
        if (!helps && other.parent != null) {
            open.add(other.parent);
            other.parent = null;
            other.trials.clear();
        }
        List<Node> kept = new ArrayList<>();
        for (int dealt = parent == null ? 0 : 1; helps && dealt < MOST_DEALT && !open.isEmpty(); dealt++) {
            (dealt % 2 == 0 ? kept : other.open).add(open.remove());
        }
        open.addAll(kept);
    }

    double bound() {
        double least = Math.min(closedBound, parent == null ? Double.POSITIVE_INFINITY : parent.value);
        return open.isEmpty() ? least : Math.min(least, open.element().value);
    }

    /** Whether no node is left that could hold a better schedule. */
    boolean isExhausted() {
        return parent == null && (open.isEmpty() || open.element().value >= worker.enough());
    }

    /** The node that was opened last. */
    Guide guide() {
        return guide;
    }

    void grow(long workLimit) {
        while (!isExhausted() && worker.work() < workLimit && !worker.stopped()) {
            Node node = parent;
            if (node == null) {
                open(open.remove());
            } else {
                tryNextSplit(node);
            }
        }
    }

    private void open(Node unopened) {
        Node node = solve(unopened);
        if (node.value < worker.enough() && worker.addCuts(CUTS_PER_NODE)) {
            node = solve(node);
        }
        List<Split> splits = node.value < worker.enough() ? worker.splits(node) : List.of();
        if (splits.isEmpty() && node.value < worker.enough()) {
            node = atLeast(node, worker.polish(node, tolerance(node), worker.enough()));
            splits = node.value < worker.enough() ? worker.splits(node) : List.of();
        }
        if (splits.isEmpty()) {
            closedBound = Math.min(closedBound, node.value);
            return;
        }
        parent = node;
        guide = new Guide(node, worker.mix());
        trials.addAll(splitsToTry(node, splits));
        children = List.of();
    }

    /** In a small tree, comparing splits costs more nodes than it saves. */
    private List<Split> splitsToTry(Node node, List<Split> splits) {
        if (worker.task.hasSmallTree()) {
            return gains.promising(splits, 1, 0, leastGain(node));
        }
        int untried = node.depth < UNTRIED.length ? UNTRIED[node.depth] : ++opened % NODES_PER_NEW_SPLIT == 0 ? 1 : 0;
        return gains.promising(splits, TRIED[Math.min(node.depth, TRIED.length - 1)], untried, leastGain(node));
    }

    private void tryNextSplit(Node node) {
        Split split = trials.remove();
        Node no = solve(node.child(split.answer(node.fixings, false)));
        Node yes = solve(node.child(split.answer(node.fixings, true)));
        double noGain = Math.min(worker.cutoff(), no.value) - node.value;
        double yesGain = Math.min(worker.cutoff(), yes.value) - node.value;
        gains.record(split, noGain, yesGain);
        double score = Gains.score(noGain, yesGain, leastGain(node));
        boolean closesOne = Math.max(no.value, yes.value) >= worker.enough();
        if (children.isEmpty() || score > bestScore || closesOne) {
            bestScore = score;
            children = List.of(no, yes);
        }
        if (trials.isEmpty() || closesOne) {
            trials.clear();
            parent = null;
            children.forEach(this::keep);
        }
    }

    private void keep(Node node) {
        if (node.value >= worker.enough()) {
            closedBound = Math.min(closedBound, node.value);
        } else {
            open.add(node);
        }
    }

    private Node solve(Node node) {
        return atLeast(
                node,
                worker.solve(node, new Precision(tolerance(node), Dive.RADIUS, MOST_ROUNDS, false), worker.enough()));
    }

    /** What bounded a node before still does. */
    private static Node atLeast(Node before, Node solved) {
        return new Node(solved.fixings, solved.prices, Math.max(before.value, solved.value), solved.depth);
    }

    private double tolerance(Node node) {
        return (worker.task.hasSmallTree() ? SMALL_TREE_TOLERANCE_SHARE : TOLERANCE_SHARE)
                * Math.min(worker.cutoff() - node.value, WIDEST_GAP * Math.max(1, Math.abs(node.value)));
    }

    private double leastGain(Node node) {
        return LEAST_GAIN_SHARE * (worker.cutoff() - node.value);
    }
}
