package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Zones;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.ZoneRounding;
import dev.windlass.solver.horizon.internal.convex.Descent;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over the cells' boxes. It closes small cases and those with few zones in play, finds a way through
 * zones that rounding misses, and proves that there is none.
 */
public final class Tree {
    /** Depth-first nodes after each best-first one, while no schedule is known. */
    private static final int MOST_DIVE = 1000;

    /** About 100 MB of nodes. The tree then stops, with the bound that it has. */
    private static final long MOST_NODES = 1_500_000;

    private static final int NODES_PER_DESCENT = 16;

    /** A step of growth that leaves more than this fraction of the gap has not paid. */
    private static final double UNPAID = 0.95;

    /** A split leaves at least this fraction of the box on either side. */
    private static final double SPLIT_MARGIN = 0.1;

    private static final double NEGLIGIBLE_MW = 1e-7;

    private final Horizon root;
    private final Incumbent incumbent;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::order));
    private double closedBound = Double.POSITIVE_INFINITY;
    private long created;

    /** A node is its parent with one cell narrowed, so the open ones take little memory. */
    private record Node(@Nullable Node parent, int cell, double lowMw, double highMw, double bound, long order) {}

    public Tree(Horizon root, Incumbent incumbent) {
        this.root = root;
        this.incumbent = incumbent;
        open.add(new Node(null, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, incumbent.bound(), created++));
    }

    /** Grows in ever larger steps, for as long as each closes a fair part of the gap. */
    public void growWhileItPays(long nodes) {
        for (long step = nodes / 8 + 1; step <= nodes; step *= 2) {
            double gap = incumbent.value() - incumbent.bound();
            grow(step, () -> true);
            if (incumbent.value() - incumbent.bound() > UNPAID * gap) {
                return;
            }
        }
    }

    /** Solves up to so many more nodes while they are wanted, and raises the bound to what they prove. */
    public void grow(long nodes, BooleanSupplier wanted) {
        Node next = null;
        int dive = 0;
        for (long solved = 0;
                solved < nodes
                        && created < MOST_NODES
                        && (next != null || !open.isEmpty())
                        && !incumbent.finished()
                        && wanted.getAsBoolean();
                solved++) {
            dive = next == null ? 0 : dive + 1;
            next = expand(next == null ? open.remove() : next, solved);
            if (next != null && (incumbent.plan() != null || dive >= MOST_DIVE)) {
                open.add(next);
                next = null;
            }
            double least = Math.min(
                    next == null ? Double.POSITIVE_INFINITY : next.bound,
                    open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound);
            incumbent.raise(Math.min(least, closedBound));
        }
        if (next != null) {
            open.add(next);
        }
    }

    /** Queues one child, and returns the more promising one; null at a leaf. */
    private @Nullable Node expand(Node node, long solved) {
        Boxes boxes = root.boxes.copy();
        for (Node step = node; step != null; step = step.parent) {
            boxes.narrow(step.cell, step.lowMw, step.highMw);
        }
        Horizon horizon = root.withBoxes(boxes);
        if (!boxes.tighten() || !horizon.canBalance()) {
            return null;
        }
        Relaxation relaxation = Relaxation.of(horizon, incumbent.control);
        double bound = Math.max(node.bound, relaxation.bound());
        double before = incumbent.value();
        incumbent.offer(relaxation.plan());
        if (incumbent.value() < before || (solved % NODES_PER_DESCENT == 0 && bound < incumbent.closingBound())) {
            Dispatch start = ZoneRounding.of(horizon, relaxation.point().outputs());
            incumbent.offer(Descent.brief(root, start, incumbent.control).plan());
        }
        int cell = bound >= incumbent.closingBound() ? -1 : worstCell(horizon, relaxation);
        if (cell < 0) {
            closedBound = Math.min(closedBound, bound);
            return null;
        }
        return split(
                node, horizon, cell, relaxation.point().outputs().unitsMw(cell / root.units)[cell % root.units], bound);
    }

    private Node split(Node node, Horizon horizon, int cell, double mw, double bound) {
        Zones zones = root.unit(cell).zones();
        double low = horizon.boxes.low[cell];
        double high = horizon.boxes.high[cell];
        double margin = SPLIT_MARGIN * (high - low);
        double at = zoneDepth(zones, mw) > 0 ? mw : Math.max(low + margin, Math.min(high - margin, mw));
        Node below = new Node(node, cell, low, zones.roundDown(at), bound, created++);
        Node above = new Node(node, cell, zones.roundUp(at), high, bound, created++);
        boolean nearerBelow = mw - below.highMw < above.lowMw - mw;
        open.add(nearerBelow ? above : below);
        return nearerBelow ? below : above;
    }

    /** The cell deepest in a zone, or else the one that the bound misjudges most; -1 if splitting cannot help. */
    private static int worstCell(Horizon horizon, Relaxation relaxation) {
        int deepest = -1;
        int worst = -1;
        double largestDepth = 0;
        double largestRegret = 0;
        for (int c = 0; c < horizon.cells(); c++) {
            int i = c % horizon.units;
            double depth = zoneDepth(
                    horizon.unit(c).zones(), relaxation.point().outputs().unitsMw(c / horizon.units)[i]);
            if (depth > largestDepth) {
                deepest = c;
                largestDepth = depth;
            }
            if (relaxation.dual().regret[c] > largestRegret
                    && horizon.boxes.high[c] - horizon.boxes.low[c] > NEGLIGIBLE_MW) {
                worst = c;
                largestRegret = relaxation.dual().regret[c];
            }
        }
        return deepest >= 0 ? deepest : worst;
    }

    private static double zoneDepth(Zones zones, double mw) {
        double depth = Math.min(zones.roundUp(mw) - mw, mw - zones.roundDown(mw));
        return depth > NEGLIGIBLE_MW ? depth : 0;
    }
}
