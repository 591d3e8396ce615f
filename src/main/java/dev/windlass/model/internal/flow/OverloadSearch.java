package dev.windlass.model.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each line's worst state. The first search under outages streams all outage factors once, and keeps a {@link
 * Shortlist} for each line. After that a line's factors are worked out again only where its list cannot prove the
 * answer. The lists save time and never change a figure, so it is safe to share between threads.
 */
public final class OverloadSearch {
    /** Keeps the weights positive when nothing flows. */
    private static final double LEAST_WEIGHT_MW = 1e-3;

    private final PowerFlow flow;
    private final Ratings ratings;
    private final Map<Pair, Double> singleFactors = new ConcurrentHashMap<>();
    private @Nullable OutageFactors factors;
    private @Nullable Shortlists shortlists;

    private record Pair(int line, int outage) {}

    private static final class Shortlists {
        final double[] weights;

        /** By line; null for one that no outage can overload. */
        final @Nullable Shortlist[] lists;

        Shortlists(double[] weights) {
            this.weights = weights;
            lists = new Shortlist[weights.length];
        }
    }

    public OverloadSearch(PowerFlow flow, Ratings ratings) {
        this.flow = flow;
        this.ratings = ratings;
    }

    public PowerFlow flow() {
        return flow;
    }

    Ratings ratings() {
        return ratings;
    }

    /** The share of a studied outage's flow that another line gains. Takes one solve, the first time. */
    public double outageFactor(int line, int outage) {
        OutageFactors all = outageFactors(() -> false);
        return singleFactors.computeIfAbsent(new Pair(line, outage), pair -> all.factor(line, outage));
    }

    synchronized OutageFactors outageFactors(BooleanSupplier stopped) {
        if (factors == null) {
            factors = new OutageFactors(flow, stopped);
        }
        return factors;
    }

    /**
     * By period and then by line, each greatest excess that is above the threshold, which may be negative.
     *
     * @param flowsMw the intact network's, by period
     * @param stopped called often, from several threads
     * @throws CancellationException soon after {@code stopped} turns true
     */
    public List<Excess> find(double[][] flowsMw, double thresholdMw, boolean withOutages, BooleanSupplier stopped) {
        return withOutages ? inAnyState(flowsMw, thresholdMw, stopped) : whileIntact(flowsMw, thresholdMw);
    }

    private List<Excess> whileIntact(double[][] flowsMw, double thresholdMw) {
        List<Excess> found = new ArrayList<>();
        for (int t = 0; t < flowsMw.length; t++) {
            for (int line = 0; line < flowsMw[t].length; line++) {
                double excessMw = Math.abs(flowsMw[t][line]) - ratings.normalMw(line);
                if (excessMw > thresholdMw) {
                    found.add(new Excess(t, line, Excess.INTACT, flowsMw[t][line], excessMw));
                }
            }
        }
        return found;
    }

    private List<Excess> inAnyState(double[][] flowsMw, double thresholdMw, BooleanSupplier stopped) {
        double[] peakMw = peaks(flowsMw);
        Shortlists known = shortlists(peakMw, stopped);
        double[] stretch = Arrays.stream(flowsMw)
                .mapToDouble(flows -> stretch(flows, known.weights))
                .toArray();
        LineWatch[] watches = new LineWatch[peakMw.length];
        for (int line = 0; line < watches.length; line++) {
            OutageFactors.checkStop(stopped);
            watches[line] = new LineWatch(line, flowsMw, ratings, thresholdMw);
            Shortlist list = known.lists[line];
            if (list != null) {
                watches[line].consult(list, stretch);
            }
        }
        int[] unsettled = IntStream.range(0, watches.length)
                .filter(line -> !watches[line].isSettled())
                .toArray();
        outageFactors(stopped).stream(unsettled, peakMw, line -> watches[line], stopped);
        List<Excess> found = new ArrayList<>();
        Arrays.stream(watches).forEach(watch -> watch.addExcesses(found));
        found.sort(Comparator.comparingInt(Excess::period));
        return found;
    }

    /** A weight is the line's first flow plus the mean one, since a line that is idle now may not be later. */
    private synchronized Shortlists shortlists(double[] peakMw, BooleanSupplier stopped) {
        if (shortlists == null) {
            double meanMw =
                    Math.max(LEAST_WEIGHT_MW, Arrays.stream(peakMw).average().orElse(0));
            Shortlists made =
                    new Shortlists(Arrays.stream(peakMw).map(mw -> mw + meanMw).toArray());
            int[] watched = IntStream.range(0, peakMw.length)
                    .filter(this::outagesMatterTo)
                    .toArray();
            outageFactors(stopped).stream(
                    watched, made.weights, line -> made.lists[line] = new Shortlist(made.weights), stopped);
            shortlists = made;
        }
        return shortlists;
    }

    /** No outage changes a bridge's flow, so only a limit that holds after outages alone could matter to it. */
    private boolean outagesMatterTo(int line) {
        return ratings.emergencyMw(line)
                < (flow.topology().isBridge(line) ? ratings.normalMw(line) : Double.POSITIVE_INFINITY);
    }

    private double[] peaks(double[][] flowsMw) {
        double[] peakMw = new double[flow.topology().lineCount()];
        for (double[] flows : flowsMw) {
            Arrays.setAll(peakMw, line -> Math.max(peakMw[line], Math.abs(flows[line])));
        }
        return peakMw;
    }

    private double stretch(double[] flowsMw, double[] weights) {
        double greatest = 0;
        for (int line = 0; line < weights.length; line++) {
            if (!flow.topology().isBridge(line)) {
                greatest = Math.max(greatest, Math.abs(flowsMw[line]) / weights[line]);
            }
        }
        return greatest;
    }
}
