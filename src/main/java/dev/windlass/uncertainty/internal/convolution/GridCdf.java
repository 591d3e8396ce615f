package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.RiskAccuracy;
import java.util.stream.IntStream;

/**
 * The distribution function of independent sources, pieced together from ever finer grids. Outputs are never negative,
 * so a grid may end just above the last cell that is still too coarse. Near 0 it can therefore be as fine as a steep law
 * needs. A spike further up can outlast the budget, and there the function is raised by all that the blur may hide.
 */
public final class GridCdf {
    /** The bend allowed at any probability. */
    public static final double MOST_BEND = 2e-4;

    private static final int MOST_NODES = 1 << 16;

    private final GridSum sum;
    private final double fromMw;
    private final double toMw;
    private final double steps;
    private final GridLaw law;

    private GridCdf(GridSum sum, double fromMw, double toMw, double steps) {
        this.sum = sum;
        this.fromMw = fromMw;
        this.toMw = toMw;
        this.steps = steps;
        law = sum.on(steps, toMw);
    }

    /** Accurate for the outputs in a range, and of no use above it. */
    public static CdfTable of(GridSum sum, double fromMw, double toMw) {
        return new GridCdf(sum, fromMw, toMw, sum.firstSteps()).refined();
    }

    private CdfTable refined() {
        int first = law.cell(fromMw);
        int last = lastCoarse(first, law.cell(toMw));
        if (last < first) {
            return law.table(false);
        }
        if (steps >= sum.finestSteps()) {
            return raisedAbove(0, law.table(false));
        }
        // Where the nodes have run out for the higher cells, they may still serve the lower ones.
        if (last * GridSum.LEAST_GAIN > MOST_NODES) {
            last = lastCoarse(first, MOST_NODES / GridSum.MOST_REFINEMENT);
        }
        if (last < first) {
            return raisedAbove(0, law.table(false));
        }
        double reachMw = Math.min(toMw, law.startMw(last + 2));
        CdfTable lower = new GridCdf(sum, fromMw, reachMw, finerSteps(first, last)).refined();
        return reachMw == toMw ? lower : raisedAbove(reachMw, law.table(false).withStart(lower, reachMw));
    }

    private int lastCoarse(int first, int last) {
        int cell = last;
        while (cell >= first && excess(cell) <= 1) {
            cell--;
        }
        return cell;
    }

    /** The cell's bend, in multiples of what is allowed. */
    private double excess(int cell) {
        return law.bend(cell) / Math.min(MOST_BEND, law.allowedBend(cell, RiskAccuracy.LEAST_PROBABILITY));
    }

    /** For the upper cells of the range. The lowest get a grid of their own if they need one. */
    private double finerSteps(int first, int last) {
        double excess = IntStream.rangeClosed(Math.max(first, last / GridSum.MOST_REFINEMENT), last)
                .mapToDouble(this::excess)
                .max()
                .orElseThrow();
        double cells = last + 2;
        double factor = Math.max(GridSum.refinement(excess), sum.firstSteps() / cells);
        return Math.min(sum.finestSteps(), Math.ceil(steps * Math.min(factor, MOST_NODES / cells)));
    }

    private CdfTable raisedAbove(double lowestMw, CdfTable table) {
        return table.raised((mw, probability) -> mw > lowestMw && isBlurred(law.cell(mw))
                ? Math.min(probability + law.massBlurredPast(mw), table.atMost(mw + law.blurMw()))
                : probability);
    }

    /** A knot ends one cell and starts the next. */
    private boolean isBlurred(int cell) {
        return !law.isTrue(cell, RiskAccuracy.LEAST_PROBABILITY)
                || !law.isTrue(cell + 1, RiskAccuracy.LEAST_PROBABILITY);
    }
}
