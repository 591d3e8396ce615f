package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.Mixture;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Adds up independent sources on one grid, half by half, and keeps their point masses off it, at exact outputs. */
public final class GridSum {
    /** Each half keeps this many point masses. Lighter ones join the grid, whose refinement then locates them. */
    private static final int MOST_ATOMS = 256;

    /** A point mass under this share of the tail in question cannot show in an answer. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Smaller tails would drown in the noise of Fourier transforms. */
    public static final double FAR_TAIL = 1e-9;

    private static final class Part {
        final Atoms atoms;
        final double[] masses;

        Part(Atoms atoms, double[] masses) {
            this.atoms = atoms;
            this.masses = masses;
        }
    }

    private final Grid grid;
    private final double tail;
    private final BooleanSupplier stopped;

    /** @param tail the smallest probability, at either end, that must come out right */
    public GridSum(Grid grid, double tail, BooleanSupplier stopped) {
        this.grid = grid;
        this.tail = tail;
        this.stopped = stopped;
    }

    /** The mass of a node stands for the half step on either side of it. */
    public Mixture of(List<Source> sources, double capacityMw) {
        Part sum = sum(sources);
        return new Mixture(sum.atoms, sum.masses, grid.stepMw() / 2, grid.stepMw(), capacityMw);
    }

    private Part sum(List<Source> sources) {
        Cancellation.check(stopped);
        if (sources.size() == 1) {
            return new Part(sources.get(0).atoms(), grid.spread(sources.get(0)));
        }
        int half = sources.size() / 2;
        Part left = pruned(sum(sources.subList(0, half)));
        Part right = pruned(sum(sources.subList(half, sources.size())));
        double[] wholeLeft = grid.spread(left.atoms, left.masses);
        double[] rightAtoms = grid.spread(right.atoms, new double[0]);
        int reach = wholeLeft.length + Math.max(right.masses.length, rightAtoms.length) - 1;
        double[] masses = new double[Math.min(grid.nodes(), reach)];
        // Only a point mass plus a point mass gives a point mass.
        convolve(wholeLeft, right.masses, masses);
        convolve(left.masses, rightAtoms, masses);
        return new Part(left.atoms.plus(right.atoms), masses);
    }

    private Part pruned(Part part) {
        double threshold = Math.max(NEGLIGIBLE * tail, part.atoms.massExceededBy(MOST_ATOMS));
        return new Part(
                part.atoms.within(threshold, Double.POSITIVE_INFINITY),
                grid.spread(part.atoms.within(0, threshold), part.masses));
    }

    private void convolve(double[] a, double[] b, double[] sum) {
        if (tail < FAR_TAIL) {
            Convolution.addDirectly(a, b, sum, stopped);
        } else {
            Convolution.add(a, b, sum, stopped);
        }
    }
}
