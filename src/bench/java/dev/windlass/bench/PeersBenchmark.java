package dev.windlass.bench;

import dev.windlass.bench.peers.Comparisons;
import java.util.Arrays;
import java.util.List;

/**
 * {@code auto} beside SCIP, HiGHS, NSGA-II and the GA. Arguments choose parts ({@code proofs}, {@code fronts},
 * {@code dynamic}) or single cases, and {@code effort=0.2} scales the time of {@code auto}, and so of its peers, in the
 * dynamic part.
 */
public final class PeersBenchmark {
    private static final String EFFORT = "effort=";

    private PeersBenchmark() {}

    public static void main(String[] args) {
        List<String> chosen =
                Arrays.stream(args).filter(arg -> !arg.startsWith(EFFORT)).toList();
        double effort = Arrays.stream(args)
                .filter(arg -> arg.startsWith(EFFORT))
                .mapToDouble(arg -> Double.parseDouble(arg.substring(EFFORT.length())))
                .findFirst()
                .orElse(1);
        Comparisons.run(chosen, effort);
    }
}
