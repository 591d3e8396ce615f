package dev.windlass.solver.period.internal.tree;

import org.jspecify.annotations.Nullable;

/** A box of the search, stored as its differences from its parent's. */
final class Node {
    private static final double[] NONE = {};

    /** Two children, the arrays' headers and a place in the queue. */
    private static final int OWN_BYTES = 200;

    final @Nullable Node parent;

    /** The source whose interval this node cuts from its parent's, and to what. */
    final int source;

    final double fromMw;
    final double toMw;

    double bound;
    double lambda;
    double capPrice;

    /** Once solved: where the losses were linearised, and the intervals that differ from the parent's, in {@link Tree}'s rows. */
    double[] anchorMw = NONE;

    double[] changes = NONE;
    int liveChildren;

    /** The whole problem. */
    Node(double lambda, double capPrice) {
        this(null, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        this.lambda = lambda;
        this.capPrice = capPrice;
    }

    private Node(@Nullable Node parent, int source, double fromMw, double toMw) {
        this.parent = parent;
        this.source = source;
        this.fromMw = fromMw;
        this.toMw = toMw;
        this.bound = Double.NEGATIVE_INFINITY;
    }

    Node child(int cut, double from, double to) {
        Node child = new Node(this, cut, from, to);
        child.bound = bound;
        child.lambda = lambda;
        child.capPrice = capPrice;
        liveChildren++;
        return child;
    }

    /** What splitting this node adds to the tree. */
    long bytes() {
        return OWN_BYTES + (long) Double.BYTES * (anchorMw.length + changes.length);
    }
}
