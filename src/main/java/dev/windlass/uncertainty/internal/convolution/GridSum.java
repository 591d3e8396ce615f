package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.RiskAccuracy;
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

    /** A grid is worth building if it is this much finer than the last, and is made at most so many times finer. */
    public static final double LEAST_GAIN = 1.25;

    static final int MOST_REFINEMENT = 8;

    private static final double REFINEMENT_MARGIN = 1.3;
    private static final int FIRST_STEPS_PER_BLUR = 160;

    private static final class Part {
        final Atoms atoms;
        final double[] masses;

        Part(Atoms atoms, double[] masses) {
            this.atoms = atoms;
            this.masses = masses;
        }
    }

    private final List<Source> sources;
    private final double capacityMw;
    private final double tail;
    private final BooleanSupplier stopped;

    /** @param tail the smallest probability, at either end, that must come out right */
    public GridSum(List<Source> sources, double capacityMw, double tail, BooleanSupplier stopped) {
        this.sources = sources;
        this.capacityMw = capacityMw;
        this.tail = tail;
        this.stopped = stopped;
    }

    /** How many times finer to make a grid whose error is this many times too large. It falls with the step squared. */
    public static double refinement(double excess) {
        return Math.max(2, Math.min(MOST_REFINEMENT, REFINEMENT_MARGIN * Math.sqrt(excess)));
    }

    /** In steps: the rounding errors of n sources have a standard deviation of at most √n / 2 steps. */
    public int blur() {
        return 1 + (int) Math.ceil(Math.sqrt(sources.size()));
    }

    public double firstSteps() {
        return FIRST_STEPS_PER_BLUR * blur();
    }

    double finestSteps() {
        return Math.ceil(blur() * capacityMw / RiskAccuracy.finestMw(capacityMw));
    }

    /** On a grid of this many steps to the capacity, which ends a little above the outputs that matter. */
    public GridLaw on(double steps, double reachMw) {
        double stepMw = capacityMw / steps;
        int nodes = reachMw < capacityMw ? (int) (reachMw / stepMw) + 2 * blur() + 2 : (int) steps + 2 * sources.size();
        Part sum = sum(new Grid(stepMw, nodes), sources);
        return new GridLaw(sum.atoms, sum.masses, stepMw, blur(), capacityMw);
    }

    private Part sum(Grid grid, List<Source> sources) {
        Cancellation.check(stopped);
        if (sources.size() == 1) {
            return new Part(sources.get(0).atoms(), grid.spread(sources.get(0)));
        }
        int half = sources.size() / 2;
        Part left = pruned(grid, sum(grid, sources.subList(0, half)));
        Part right = pruned(grid, sum(grid, sources.subList(half, sources.size())));
        double[] wholeLeft = grid.spread(left.atoms, left.masses);
        double[] rightAtoms = grid.spread(right.atoms, new double[0]);
        int reach = wholeLeft.length + Math.max(right.masses.length, rightAtoms.length) - 1;
        double[] masses = new double[Math.min(grid.nodes(), reach)];
        // Only a point mass plus a point mass gives a point mass.
        convolve(wholeLeft, right.masses, masses);
        convolve(left.masses, rightAtoms, masses);
        return new Part(left.atoms.plus(right.atoms), masses);
    }

    private Part pruned(Grid grid, Part part) {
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
