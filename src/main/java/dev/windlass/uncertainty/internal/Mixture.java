package dev.windlass.uncertainty.internal;

import java.util.Arrays;

/** Point masses, and a continuous part that is uniform within each of a row of cells. */
public final class Mixture {
    private final Atoms atoms;
    private final double[] masses;
    private final double[] endsMw;
    private final double capacityMw;

    /** @param endsMw where each cell ends and the next begins; the first begins at 0 */
    public Mixture(Atoms atoms, double[] masses, double[] endsMw, double capacityMw) {
        this.atoms = atoms;
        this.masses = masses;
        this.endsMw = endsMw;
        this.capacityMw = capacityMw;
    }

    /** @param fromTop sum from the top down, which keeps the precision of probabilities near 1 */
    public CdfTable table(boolean fromTop) {
        double[] mw = new double[1 + masses.length + 2 * atoms.size()];
        double[] rises = new double[mw.length];
        int count = 1;
        int atom = 0;
        for (int cell = 0; cell < masses.length; cell++) {
            double right = endsMw[cell];
            double density = masses[cell] / (right - mw[count - 1]);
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
