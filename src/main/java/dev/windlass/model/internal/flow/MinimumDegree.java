package dev.windlass.model.internal.flow;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;

/** Tinney's second scheme: to keep the factors sparse, eliminate next the bus with the fewest neighbours left. */
public final class MinimumDegree {
    /** In multiplications: about a second of factorising, and hundreds of times what a real grid of 10,000 buses takes. */
    private static final double MOST_WORK = 3e8;

    private final int[][] neighbours;
    private final int[] merged;

    /** A degree above a bus, so that ties go to the first bus. An entry whose degree is out of date is passed over. */
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    private MinimumDegree(Topology topology) {
        neighbours = new int[topology.busCount()][];
        merged = new int[topology.busCount()];
        for (int bus = 0; bus < topology.busCount(); bus++) {
            if (!topology.isReference(bus)) {
                connect(bus, neighboursOf(topology, bus));
            }
        }
    }

    /** All buses but the references, in the order of their elimination. */
    static int[] order(Topology topology) {
        return new MinimumDegree(topology)
                .eliminateAll(Double.POSITIVE_INFINITY)
                .orElseThrow();
    }

    /** Whether the factors stay sparse enough. Factorising cannot be stopped, so no valid network may take long. */
    public static boolean isAffordable(Topology topology) {
        return new MinimumDegree(topology).eliminateAll(MOST_WORK).isPresent();
    }

    private int[] neighboursOf(Topology topology, int bus) {
        int[] ends = topology.linesAt(bus).clone();
        Arrays.setAll(ends, k -> topology.otherEnd(ends[k], bus));
        Arrays.sort(ends);
        int count = 0;
        for (int end : ends) {
            if (end != bus && !topology.isReference(end) && (count == 0 || merged[count - 1] != end)) {
                merged[count++] = end;
            }
        }
        return Arrays.copyOf(merged, count);
    }

    private void connect(int bus, int[] others) {
        neighbours[bus] = others;
        queue.add((long) others.length << Integer.SIZE | bus);
    }

    private Optional<int[]> eliminateAll(double mostWork) {
        int[] order = new int[queue.size()];
        boolean[] gone = new boolean[neighbours.length];
        int count = 0;
        double work = 0;
        while (count < order.length && work <= mostWork) {
            long entry = queue.remove();
            int bus = (int) entry;
            int[] clique = neighbours[bus];
            if (gone[bus] || clique.length != entry >> Integer.SIZE) {
                continue;
            }
            gone[bus] = true;
            order[count++] = bus;
            work += (double) clique.length * clique.length;
            if (count + clique.length == order.length) {
                // Every bus that is left neighbours every other, so their order no longer matters.
                System.arraycopy(clique, 0, order, count, clique.length);
                work += Math.pow(clique.length, 3) / 3;
                break;
            }
            for (int other : clique) {
                connect(other, union(neighbours[other], clique, bus, other));
            }
        }
        return work <= mostWork ? Optional.of(order) : Optional.empty();
    }

    /** Merges two rising lists, leaving out the eliminated bus and the lists' owner. */
    private int[] union(int[] first, int[] second, int eliminated, int owner) {
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            boolean fromFirst = j == second.length || (i < first.length && first[i] <= second[j]);
            int bus = fromFirst ? first[i++] : second[j++];
            if (bus != eliminated && bus != owner && (count == 0 || merged[count - 1] != bus)) {
                merged[count++] = bus;
            }
        }
        return Arrays.copyOf(merged, count);
    }
}
