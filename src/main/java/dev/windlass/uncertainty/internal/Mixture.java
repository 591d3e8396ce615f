package dev.windlass.uncertainty.internal;

import java.util.Arrays;

/** Point masses, and a continuous part that is uniform within each of a row of cells. */
public final class Mixture {
    private final Atoms atoms;
    private final double[] masses;
    private final double firstEdgeMw;
    private final double stepMw;
    private final double capacityMw;

    /** The first cell runs from 0 to {@code firstEdgeMw}; cells are cut off at the capacity. */
    public Mixture(Atoms atoms, double[] masses, double firstEdgeMw, double stepMw, double capacityMw) {
        this.atoms = atoms;
        this.masses = masses;
        this.firstEdgeMw = firstEdgeMw;
        this.stepMw = stepMw;
        this.capacityMw = capacityMw;
    }

    /** @param fromTop sum from the top down, which keeps the precision of probabilities near 1 */
    public CdfTable table(boolean fromTop) {
        double[] mw = new double[1 + masses.length + 2 * atoms.size()];
        double[] rises = new double[mw.length];
        int count = 1;
        int atom = 0;
        int cells = cells();
        for (int cell = 0; cell < cells; cell++) {
            double left = mw[count - 1];
            boolean last = cell == cells - 1;
            double right = edgeMw(cell);
            double density = (last ? massFrom(cell) : masses[cell]) / (right - left);
            for (; atom < atoms.size() && Math.min(capacityMw, atoms.mw(atom)) <= right; atom++) {
                mw[count] = Math.min(capacityMw, atoms.mw(atom));
                rises[count] = density * (mw[count] - mw[count - 1]);
                mw[count + 1] = mw[count];
                rises[count + 1] = atoms.mass(atom);
                count += 2;
            }
            mw[count] = right;
            rises[count] = density * (right - mw[count - 1]);
            count++;
        }
        return new CdfTable(Arrays.copyOf(mw, count), accumulate(rises, count, fromTop));
    }

    /**
     * How far the continuous part's distribution function lies from its chord over this many cells on either side of an
     * output. Rounding to a grid blurs the function, which changes it only where it bends.
     */
    public double bend(double mw, int reach) {
        int centre = (int) Math.ceil((mw - firstEdgeMw) / stepMw);
        // The cells at both ends are cut short, so their masses say nothing about bending.
        int last = Math.min(cells() - 2, centre + reach);
        int first = Math.max(1, Math.min(centre - reach, last - 2));
        double total = 0;
        for (int cell = first; cell <= last; cell++) {
            total += masses[cell];
        }
        double bend = 0;
        double offChord = 0;
        for (int cell = first; cell <= last; cell++) {
            offChord += masses[cell] - total / (last - first + 1);
            bend = Math.max(bend, Math.abs(offChord));
        }
        double typical = total / (last - first + 1);
        // Rounding leaves a node at an end half a cell's mass; more is a spike inside that cell.
        if (centre - reach <= 0) {
            bend = Math.max(bend, Math.abs(masses[0] - typical / 2));
        }
        if (centre + reach >= cells() - 1 && edgeMw(cells() - 1) == capacityMw) {
            bend = Math.max(bend, Math.abs(massFrom(cells() - 1) - typical / 2));
        }
        return bend;
    }

    private int cells() {
        return (int) Math.min(masses.length, Math.ceil((capacityMw - firstEdgeMw) / stepMw - 1e-6) + 1);
    }

    private double edgeMw(int cell) {
        return Math.min(capacityMw, firstEdgeMw + cell * stepMw);
    }

    private double massFrom(int cell) {
        double mass = 0;
        for (int k = cell; k < masses.length; k++) {
            mass += masses[k];
        }
        return mass;
    }

    private static double[] accumulate(double[] rises, int count, boolean fromTop) {
        double[] probabilities = new double[count];
        double sum = 0;
        if (fromTop) {
            for (int i = count - 1; i > 0; i--) {
                probabilities[i] = Math.max(0, 1 - sum);
                sum += rises[i];
            }
        } else {
            for (int i = 1; i < count; i++) {
                sum += rises[i];
                probabilities[i] = Math.min(1, sum);
            }
        }
        return probabilities;
    }
}
