package dev.windlass.uncertainty.internal.copula;

import dev.windlass.uncertainty.internal.Atoms;
import java.util.Arrays;

/** Weighted samples of total output, counted apart for each replicate so that their spread gives the error. */
final class Histogram {
    private static final int REPLICATES = ScrambledSobol.REPLICATES;

    final Bins bins;
    private final double[][] weights;

    /** Each bin keeps the first point mass that falls in it; any other counts as spread over the bin. */
    private final double[] atomMw;

    private final double[] atomWeights;

    Histogram(Bins bins) {
        this.bins = bins;
        weights = new double[REPLICATES][bins.count()];
        atomMw = new double[bins.count()];
        atomWeights = new double[bins.count()];
        Arrays.fill(atomMw, 1, bins.count() - 1, Double.NaN);
        atomMw[bins.count() - 1] = bins.capacityMw();
    }

    void add(int replicate, double mw, double weight, boolean continuous) {
        int bin = bins.of(mw);
        weights[replicate][bin] += weight;
        if (!continuous) {
            if (Double.isNaN(atomMw[bin])) {
                atomMw[bin] = mw;
            }
            if (Math.abs(atomMw[bin] - mw) <= Atoms.ROUNDING * mw) {
                atomWeights[bin] += weight;
            }
        }
    }

    /** @param fromTop sum from the top down, which keeps the precision of probabilities near 1 */
    SampledLaw law(boolean fromTop) {
        int count = bins.count();
        double[] masses = new double[count];
        double[] totals = new double[REPLICATES];
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            for (int bin = 0; bin < count; bin++) {
                masses[bin] += weights[replicate][bin];
                totals[replicate] += weights[replicate][bin];
            }
        }
        double total = Arrays.stream(totals).sum();
        double[] perWeight = Arrays.stream(totals).map(sum -> 1 / sum).toArray();
        double[] tails = new double[count + 1];
        double[] errors = new double[count + 1];
        double[] sums = new double[REPLICATES];
        for (int k = 0; k < count; k++) {
            int bin = fromTop ? count - 1 - k : k;
            int edge = fromTop ? bin : bin + 1;
            tails[edge] = tails[fromTop ? edge + 1 : bin] + masses[bin] / total;
            double squares = 0;
            for (int replicate = 0; replicate < REPLICATES; replicate++) {
                sums[replicate] += weights[replicate][bin];
                double deviation = sums[replicate] * perWeight[replicate] - tails[edge];
                squares += deviation * deviation;
            }
            errors[edge] = Math.sqrt(squares / ((REPLICATES - 1) * REPLICATES));
        }
        double[] atomMasses = new double[count];
        for (int bin = 0; bin < count; bin++) {
            atomMasses[bin] = atomWeights[bin] / total;
            masses[bin] = Math.max(0, masses[bin] - atomWeights[bin]) / total;
        }
        Atoms atoms = new Atoms(atomMw, atomMasses).within(0, Double.POSITIVE_INFINITY);
        return new SampledLaw(bins, atoms, masses, tails, errors, fromTop);
    }
}
