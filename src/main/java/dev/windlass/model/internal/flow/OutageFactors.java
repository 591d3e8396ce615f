package dev.windlass.model.internal.flow;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The share of a lost line's flow that another line gains. Losing line k is a transfer between its ends of {@code
 * flow(k)/bypass(k)}, where the bypass is the share of such a transfer that avoids k. The factors are streamed, and
 * never held all at once. Safe to share between threads.
 */
final class OutageFactors {
    /** With a smaller bypass the rest of the network is singular, as far as rounding can tell. */
    private static final double LEAST_BYPASS = 1e-8;

    /** A smaller bypass is a difference of nearly equal numbers, and is worked out again to more digits. */
    private static final double SMALL_BYPASS = 1e-3;

    /** Lines solved at once: enough for vector instructions to pay, and at most 8 MB of angles. */
    private static final int LANES = 64;

    private static final int MOST_TASKS = 8;

    /** Takes one line's factors, in rising order of outage. */
    interface Reader {
        /** Outages are passed over if their factor's size, times their weight, is less than this. */
        double cutoff();

        void read(int outage, double factor);
    }

    private final PowerFlow flow;
    private final Topology topology;
    private final double[] bypass;
    private final int[] outages;

    /** @throws CancellationException soon after {@code stopped} turns true, as does streaming */
    OutageFactors(PowerFlow flow, BooleanSupplier stopped) {
        this.flow = flow;
        topology = flow.topology();
        bypass = new double[topology.lineCount()];
        int[] meshed = IntStream.range(0, bypass.length)
                .filter(line -> !topology.isBridge(line))
                .toArray();
        inBlocks(meshed, stopped, this::findBypasses);
        outages = Arrays.stream(meshed).filter(this::isStudied).toArray();
    }

    /** False for a bridge, and for a line without which the reactances leave the flows undetermined. */
    boolean isStudied(int outage) {
        return Math.abs(bypass[outage]) >= LEAST_BYPASS;
    }

    /** One factor, for a studied outage of another line, at the cost of one solve. */
    double factor(int line, int outage) {
        double[] shiftFactors = flow.shiftFactors(new int[] {line}, new double[] {1});
        return (shiftFactors[topology.from(outage)] - shiftFactors[topology.to(outage)]) / bypass[outage];
    }

    /** Gives each line's reader its factors for the studied outages of other lines. Lines are read in parallel. */
    void stream(int[] lines, double[] weights, IntFunction<Reader> readerOf, BooleanSupplier stopped) {
        inBlocks(lines, stopped, (block, transfers) -> {
            transfers.solve();
            read(
                    block,
                    transfers,
                    weights,
                    Arrays.stream(block).mapToObj(readerOf).toArray(Reader[]::new));
        });
    }

    private void findBypasses(int[] block, SusceptanceMatrix.Transfers transfers) {
        transfers.solveAtEnds();
        for (int lane = 0; lane < block.length; lane++) {
            int line = block[lane];
            double across =
                    transfers.angles(topology.from(line))[lane] - transfers.angles(topology.to(line))[lane];
            bypass[line] = 1 - flow.susceptance(line) * across;
            if (Math.abs(bypass[line]) < SMALL_BYPASS) {
                bypass[line] = 1 - flow.flowChangesMw(topology.transferAcross(line))[line];
            }
        }
    }

    /** By symmetry, a transfer across a line opens the same angle across an outage as the other way round. */
    private void read(int[] block, SusceptanceMatrix.Transfers transfers, double[] weights, Reader[] readers) {
        double[] cutoffs = new double[block.length];
        Arrays.setAll(cutoffs, lane -> readers[lane].cutoff() / Math.abs(flow.susceptance(block[lane])));
        for (int outage : outages) {
            double[] from = transfers.angles(topology.from(outage));
            double[] to = transfers.angles(topology.to(outage));
            double weight = weights[outage] / Math.abs(bypass[outage]);
            for (int lane = 0; lane < cutoffs.length; lane++) {
                double across = from[lane] - to[lane];
                if (Math.abs(across) * weight >= cutoffs[lane] && block[lane] != outage) {
                    double susceptance = flow.susceptance(block[lane]);
                    readers[lane].read(outage, susceptance * across / bypass[outage]);
                    cutoffs[lane] = readers[lane].cutoff() / Math.abs(susceptance);
                }
            }
        }
    }

    /** Hands on blocks of lines, with a transfer across each line added in its lane. */
    private void inBlocks(int[] lines, BooleanSupplier stopped, BiConsumer<int[], SusceptanceMatrix.Transfers> work) {
        int blocks = (lines.length + LANES - 1) / LANES;
        int tasks = Math.min(blocks, MOST_TASKS);
        IntStream.range(0, tasks).parallel().forEach(task -> {
            SusceptanceMatrix.Transfers transfers = flow.matrix().new Transfers(Math.min(LANES, lines.length));
            for (int first = task * LANES; first < lines.length; first += tasks * LANES) {
                checkStop(stopped);
                int[] block = Arrays.copyOfRange(lines, first, Math.min(lines.length, first + LANES));
                for (int lane = 0; lane < block.length; lane++) {
                    transfers.add(lane, topology.from(block[lane]), topology.to(block[lane]));
                }
                work.accept(block, transfers);
                transfers.clear();
            }
        });
    }

    static void checkStop(BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("Stopped during the search for overloads.");
        }
    }
}
