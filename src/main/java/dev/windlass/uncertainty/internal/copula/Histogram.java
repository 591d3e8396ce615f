package dev.windlass.uncertainty.internal.copula;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.Mixture;
import java.util.Arrays;

/** Weighted samples of total output, counted apart for each replicate so that their spread gives the error. */
public final class Histogram {
    public static final int BINS = 4096;
    private static final int REPLICATES = ScrambledSobol.REPLICATES;

    /** An estimate of the probability on one side of a bin's edge. */
    public record Estimate(double probability, double standardError) {}

    private final double capacityMw;
    private final double binsPerMw;
    private final double[][] weights = new double[REPLICATES][BINS];

    /** Each bin keeps the first point mass that falls in it; any other counts as spread over the bin. */
    private final double[] atomMw = new double[BINS];

    private final double[] atomWeights = new double[BINS];

    public Histogram(double capacityMw) {
        this.capacityMw = capacityMw;
        this.binsPerMw = BINS / capacityMw;
        Arrays.fill(atomMw, 1, BINS - 1, Double.NaN);
        atomMw[BINS - 1] = capacityMw;
    }

    public int bin(double mw) {
        return Math.min(BINS - 1, (int) (mw * binsPerMw));
    }

    public void add(int replicate, double mw, double weight, boolean continuous) {
        int bin = bin(mw);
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

    /** At each of these rising edges, the probability of the bins below it, or else of those from it on. */
    public Estimate[] estimates(int[] edges, boolean above) {
        double[][] shares = new double[edges.length][REPLICATES];
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            double[] stretches = new double[edges.length + 1];
            for (int i = 0; i <= edges.length; i++) {
                stretches[i] = sum(weights[replicate], i == 0 ? 0 : edges[i - 1], i == edges.length ? BINS : edges[i]);
            }
            double total = sum(stretches, 0, stretches.length);
            for (int i = 0; i < edges.length; i++) {
                shares[i][replicate] =
                        (above ? sum(stretches, i + 1, stretches.length) : sum(stretches, 0, i + 1)) / total;
            }
        }
        return Arrays.stream(shares).map(Histogram::estimate).toArray(Estimate[]::new);
    }

    public Mixture mixture() {
        double[] masses = new double[BINS];
        for (double[] replicate : weights) {
            for (int bin = 0; bin < BINS; bin++) {
                masses[bin] += replicate[bin];
            }
        }
        double total = sum(masses, 0, BINS);
        double[] atomMasses = new double[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            atomMasses[bin] = atomWeights[bin] / total;
            masses[bin] = Math.max(0, masses[bin] - atomWeights[bin]) / total;
        }
        Atoms atoms = new Atoms(atomMw, atomMasses).within(0, Double.POSITIVE_INFINITY);
        return new Mixture(atoms, masses, capacityMw / BINS, capacityMw / BINS, capacityMw);
    }

    private static Estimate estimate(double[] shares) {
        double mean = sum(shares, 0, REPLICATES) / REPLICATES;
        double squares = 0;
        for (double share : shares) {
            squares += (share - mean) * (share - mean);
        }
        return new Estimate(mean, Math.sqrt(squares / (REPLICATES - 1) / REPLICATES));
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
