package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.Mixture;
import dev.windlass.uncertainty.internal.RiskAccuracy;
import java.util.Arrays;

/**
 * The law of a sum as one grid shows it. Each node stands for the cell of half a step on either side. Rounding to the
 * grid blurs the continuous part over a few cells, which changes the distribution function only where it bends.
 */
public final class GridLaw {
    /** Beside a spike the error can be twice the bend. Where the density is smooth it is about a fifth. */
    private static final double ERROR_PER_BEND = 2;

    private static final double MOST_BEND_SHARE = RiskAccuracy.SHARE / ERROR_PER_BEND;

    /** A last cell narrower than this share of a step joins the one before. */
    private static final double SLIVER = 1e-6;

    private final double stepMw;
    private final int blur;
    private final double[] masses;

    /** The probability up to the start of each cell, point masses included. */
    private final double[] before;

    private final boolean reachesCapacity;
    private final Mixture mixture;

    /** @param blur how many cells rounding may move an output */
    GridLaw(Atoms atoms, double[] nodeMasses, double stepMw, int blur, double capacityMw) {
        this.stepMw = stepMw;
        this.blur = blur;
        int cells = (int) Math.min(nodeMasses.length, Math.ceil(capacityMw / stepMw - 0.5 - SLIVER) + 1);
        masses = Arrays.copyOf(nodeMasses, cells);
        masses[cells - 1] = sum(nodeMasses, cells - 1, nodeMasses.length);
        double[] endsMw = new double[cells];
        Arrays.setAll(endsMw, cell -> Math.min(capacityMw, startMw(cell + 1)));
        reachesCapacity = endsMw[cells - 1] == capacityMw;
        mixture = new Mixture(atoms, masses, endsMw, capacityMw);
        before = new double[cells];
        int atom = 0;
        for (int cell = 0; cell < cells; cell++) {
            before[cell] = cell == 0 ? 0 : before[cell - 1] + masses[cell - 1];
            for (; atom < atoms.size() && atoms.mw(atom) <= startMw(cell); atom++) {
                before[cell] += atoms.mass(atom);
            }
        }
    }

    public CdfTable table(boolean fromTop) {
        return mixture.table(fromTop);
    }

    public int cell(double mw) {
        return (int) Math.min(masses.length - 1, Math.ceil(mw / stepMw - 0.5));
    }

    public double startMw(int cell) {
        return Math.max(0, (cell - 0.5) * stepMw);
    }

    public double blurMw() {
        return blur * stepMw;
    }

    /** Whether the probabilities in this cell are true to the stated share of themselves, or of a least one. */
    public boolean isTrue(int cell, double leastProbability) {
        return cell >= masses.length || bend(cell) <= allowedBend(cell, leastProbability);
    }

    public double allowedBend(int cell, double leastProbability) {
        return MOST_BEND_SHARE * Math.max(leastProbability, before[cell]);
    }

    /** How far the continuous part's distribution function lies from its chord over the blur around a cell. */
    public double bend(int centre) {
        // The cells at both ends are cut short, so their masses say nothing about bending.
        int last = Math.min(masses.length - 2, centre + blur);
        int first = Math.max(1, Math.min(centre - blur, last - 2));
        double typical = sum(masses, first, last + 1) / (last - first + 1);
        double bend = 0;
        double offChord = 0;
        for (int cell = first; cell <= last; cell++) {
            offChord += masses[cell] - typical;
            bend = Math.max(bend, Math.abs(offChord));
        }
        // Rounding leaves a node at an end half a cell's mass; more is a spike inside that cell.
        if (centre - blur <= 0) {
            bend = Math.max(bend, Math.abs(masses[0] - typical / 2));
        }
        if (centre + blur >= masses.length - 1 && reachesCapacity) {
            bend = Math.max(bend, Math.abs(masses[masses.length - 1] - typical / 2));
        }
        return bend;
    }

    /** The most probability that rounding may have carried from below this output to above it. */
    double massBlurredPast(double mw) {
        int next = cell(mw + stepMw / 2);
        double bend = Math.max(bend(Math.max(0, next - 1)), bend(Math.min(masses.length - 1, next + 1)));
        return Math.min(
                ERROR_PER_BEND * Math.max(bend, bend(next)),
                sum(masses, next, Math.min(masses.length, next + blur + 1)));
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
