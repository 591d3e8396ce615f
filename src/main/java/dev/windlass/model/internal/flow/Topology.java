package dev.windlass.model.internal.flow;

import dev.windlass.model.internal.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The graph of a network's lines: its islands, a tree that spans each, and its bridges. Links join no islands. */
public final class Topology {
    private static final int NONE = -1;

    private final Map<String, Integer> buses = new HashMap<>();
    private final int[] from;
    private final int[] to;
    private final int[][] linesAt;
    private final int[] island;
    private final int[] treeOrder;
    private final int[] treeLine;
    private final boolean[] bridge;
    private final int islandCount;

    /** The buses' ids must be distinct, and every line must join two of them. */
    public Topology(Network network) {
        network.buses().forEach(bus -> buses.put(bus.id(), buses.size()));
        from = network.lines().stream().mapToInt(line -> bus(line.from())).toArray();
        to = network.lines().stream().mapToInt(line -> bus(line.to())).toArray();
        linesAt = linesByBus();
        island = new int[busCount()];
        treeOrder = new int[busCount()];
        treeLine = new int[busCount()];
        islandCount = searchDepthFirst();
        bridge = findBridges();
    }

    public int bus(@Nullable String id) {
        return Objects.requireNonNull(buses.get(id), id);
    }

    public int busCount() {
        return buses.size();
    }

    public int lineCount() {
        return from.length;
    }

    public int from(int line) {
        return from[line];
    }

    public int to(int line) {
        return to[line];
    }

    public int islandCount() {
        return islandCount;
    }

    /** Islands are numbered in the order of their first buses. */
    public int island(int bus) {
        return island[bus];
    }

    /** Whether the line's loss would split its island. */
    public boolean isBridge(int line) {
        return bridge[line];
    }

    /** Whether the bus is the first of its island, whose angle is 0. */
    public boolean isReference(int bus) {
        return treeLine[bus] == NONE;
    }

    /** By bus: 1 MW put in at the line's {@code from} bus, and taken out at its other end. */
    double[] transferAcross(int line) {
        double[] injections = new double[busCount()];
        injections[from[line]]++;
        injections[to[line]]--;
        return injections;
    }

    /** Each bus comes after the one that its tree line leads back to. */
    int[] treeOrder() {
        return treeOrder;
    }

    int treeLine(int bus) {
        return treeLine[bus];
    }

    int[] linesAt(int bus) {
        return linesAt[bus];
    }

    int otherEnd(int line, int bus) {
        return from[line] == bus ? to[line] : from[line];
    }

    private int[][] linesByBus() {
        int[] count = new int[busCount()];
        for (int line = 0; line < lineCount(); line++) {
            count[from[line]]++;
            count[to[line]]++;
        }
        int[][] lines = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        for (int line = lineCount() - 1; line >= 0; line--) {
            lines[from[line]][--count[from[line]]] = line;
            lines[to[line]][--count[to[line]]] = line;
        }
        return lines;
    }

    /** Walks back along the tree instead of recursing: a chain of buses may be longer than the stack is deep. */
    private int searchDepthFirst() {
        Arrays.fill(island, NONE);
        int[] tried = new int[busCount()];
        int islands = 0;
        int reached = 0;
        for (int root = 0; root < busCount(); root++) {
            if (island[root] != NONE) {
                continue;
            }
            island[root] = islands++;
            treeLine[root] = NONE;
            treeOrder[reached++] = root;
            int bus = root;
            while (bus != root || tried[root] < linesAt[root].length) {
                if (tried[bus] == linesAt[bus].length) {
                    bus = otherEnd(treeLine[bus], bus);
                    continue;
                }
                int line = linesAt[bus][tried[bus]++];
                int next = otherEnd(line, bus);
                if (island[next] == NONE) {
                    island[next] = island[root];
                    treeLine[next] = line;
                    treeOrder[reached++] = next;
                    bus = next;
                }
            }
        }
        return islands;
    }

    /** Tarjan's test: a tree line is a bridge if no other line leads from below it to a bus that was reached earlier. */
    private boolean[] findBridges() {
        int[] earliest = new int[busCount()];
        for (int rank = 0; rank < busCount(); rank++) {
            earliest[treeOrder[rank]] = rank;
        }
        boolean[] bridges = new boolean[lineCount()];
        for (int rank = busCount() - 1; rank >= 0; rank--) {
            int bus = treeOrder[rank];
            for (int line : linesAt[bus]) {
                if (line != treeLine[bus]) {
                    earliest[bus] = Math.min(earliest[bus], earliest[otherEnd(line, bus)]);
                }
            }
            if (!isReference(bus)) {
                bridges[treeLine[bus]] = earliest[bus] == rank;
            }
        }
        return bridges;
    }
}
