package dev.windlass.model.internal.flow;

import dev.windlass.model.internal.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Why a network's reactances leave its flows undetermined.
 *
 * @param lines the lines at fault, the one to mend first
 */
public record Singularity(Kind kind, List<Integer> lines) {

    public enum Kind {
        /** Parallel lines whose susceptances add up to 0. */
        PARALLEL_LINES_CANCEL,
        /** A negative reactance that cancels the rest of the network. */
        LOOP_CANCELS,
        /** The least and the greatest reactance, which are too far apart for rounding. */
        RANGE_TOO_WIDE
    }

    private static final double CANCELLED_SHARE = 1e-9;

    /** Positive susceptances within this ratio cannot give a pivot that looks like 0, on any grid of a lawful size. */
    private static final double SAFE_RATIO = 20;

    private static final double NUDGE = 1e-6;

    /** Every line must join two of the buses, with a reactance other than 0. Takes one factorisation, or two. */
    public static Optional<Singularity> find(Network network, Topology topology) {
        double[] susceptance = PowerFlow.susceptances(network);
        var range = Arrays.stream(susceptance).summaryStatistics();
        if (susceptance.length == 0 || (range.getMin() > 0 && range.getMax() < SAFE_RATIO * range.getMin())) {
            return Optional.empty();
        }
        Optional<Singularity> parallel = cancellingParallels(topology, susceptance);
        if (parallel.isPresent()
                || SusceptanceMatrix.factorise(topology, susceptance).isPresent()) {
            return parallel;
        }
        return cancellingLoop(topology, susceptance).or(() -> Optional.of(extremes(susceptance)));
    }

    private static Optional<Singularity> cancellingParallels(Topology topology, double[] susceptance) {
        for (int line = 0; line < susceptance.length; line++) {
            if (susceptance[line] < 0) {
                int from = topology.from(line);
                int to = topology.to(line);
                List<Integer> parallel = Arrays.stream(topology.linesAt(from))
                        .filter(other -> topology.otherEnd(other, from) == to)
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> susceptance[other]))
                        .toList();
                double sum = parallel.stream()
                        .mapToDouble(other -> susceptance[other])
                        .sum();
                if (Math.abs(sum) <= CANCELLED_SHARE * -susceptance[line]) {
                    return Optional.of(new Singularity(Kind.PARALLEL_LINES_CANCEL, parallel));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * With the negative reactances nudged, any injections drive a huge flow round the loop that nearly cancels. The
     * negative line that stores most of its energy is the one at fault.
     */
    private static Optional<Singularity> cancellingLoop(Topology topology, double[] susceptance) {
        double[] nudged =
                Arrays.stream(susceptance).map(b -> b < 0 ? b * (1 + NUDGE) : b).toArray();
        double[] injections = new Random(1).doubles(topology.busCount()).toArray();
        return SusceptanceMatrix.factorise(topology, nudged)
                .map(matrix -> matrix.solve(injections))
                .flatMap(angles -> IntStream.range(0, nudged.length)
                        .filter(line -> nudged[line] < 0)
                        .boxed()
                        .max(Comparator.comparingDouble(line ->
                                -nudged[line] * Math.pow(angles[topology.from(line)] - angles[topology.to(line)], 2))))
                .map(line -> new Singularity(Kind.LOOP_CANCELS, List.of(line)));
    }

    private static Singularity extremes(double[] susceptance) {
        List<Integer> byReactance = IntStream.range(0, susceptance.length)
                .boxed()
                .sorted(Comparator.comparingDouble(line -> -Math.abs(susceptance[line])))
                .toList();
        return new Singularity(
                Kind.RANGE_TOO_WIDE, List.of(byReactance.get(0), byReactance.get(susceptance.length - 1)));
    }
}
