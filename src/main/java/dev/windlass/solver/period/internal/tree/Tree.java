package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.WorkMeter;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes, best bound first, and the memory that they and their ancestors hold. */
public final class Tree {
    /** A row of a node's changes. */
    private static final int SOURCE = 0;

    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int ROW = 3;

    private static final long MOST_BYTES = 100_000_000;

    private final PriorityQueue<Node> open = new PriorityQueue<>((a, b) -> Double.compare(a.bound, b.bound));
    private final Box box;
    private final WorkMeter meter;
    private final double[] parentLowMw;
    private final double[] parentHighMw;
    private final double[] changes;
    private long bytes;

    Tree(Box box, WorkMeter meter) {
        this.box = box;
        this.meter = meter;
        parentLowMw = box.lowMw.clone();
        parentHighMw = box.highMw.clone();
        changes = new double[ROW * parentLowMw.length];
    }

    public void add(Node node) {
        open.add(node);
    }

    @Nullable
    Node poll() {
        meter.add(10L * (Integer.SIZE - Integer.numberOfLeadingZeros(open.size())));
        return open.poll();
    }

    double leastBound() {
        Node best = open.peek();
        return best == null ? Double.POSITIVE_INFINITY : best.bound;
    }

    boolean full() {
        return bytes > MOST_BYTES;
    }

    /**
     * Sets the box to a node's; false if that is empty.
     *
     * @param fromParent whether the box is its parent's already
     */
    boolean enter(Node node, boolean fromParent) {
        if (!fromParent) {
            box.reset();
            for (Node above = node.parent; above != null; above = above.parent) {
                double[] cuts = above.changes;
                for (int c = 0; c < cuts.length; c += ROW) {
                    int i = (int) cuts[c + SOURCE];
                    box.lowMw[i] = Math.max(box.lowMw[i], cuts[c + LOW]);
                    box.highMw[i] = Math.min(box.highMw[i], cuts[c + HIGH]);
                }
                meter.add(10 + cuts.length / ROW);
            }
        }
        System.arraycopy(box.lowMw, 0, parentLowMw, 0, parentLowMw.length);
        System.arraycopy(box.highMw, 0, parentHighMw, 0, parentHighMw.length);
        return box.narrow(node.source, node.fromMw, node.toMw);
    }

    /** Stores the box in the node last entered, which is about to get two children. */
    void record(Node node) {
        int count = 0;
        for (int i = 0; i < parentLowMw.length; i++) {
            if (box.lowMw[i] != parentLowMw[i] || box.highMw[i] != parentHighMw[i]) {
                changes[count + SOURCE] = i;
                changes[count + LOW] = box.lowMw[i];
                changes[count + HIGH] = box.highMw[i];
                count += ROW;
            }
        }
        node.changes = Arrays.copyOf(changes, count);
        bytes += node.bytes();
    }

    /** Forgets a node without children, and the ancestors that only it kept. */
    void close(Node node) {
        for (Node above = node.parent; above != null && --above.liveChildren == 0; above = above.parent) {
            bytes -= above.bytes();
        }
    }
}
