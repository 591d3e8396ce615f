package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.source.SmoothSource;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.Arrays;

/**
 * Evenly spaced outputs from 0. Probability between two nodes is split between them so that its mean stays put. The
 * rounding of many sources then cancels instead of adding up, and a source smaller than one step still counts.
 *
 * @param nodes how many are kept: outputs are never negative, so those further up cannot affect these
 */
public record Grid(double stepMw, int nodes) {
    /** Simpson's rule is good to 1e-6 on a cell where the density varies by less than this factor. */
    private static final double SMOOTH = 1.25;

    /** The source's continuous part. */
    double[] spread(Source source) {
        double width = stepMw / source.capacityMw();
        int cells = (int) Math.max(1, Math.min(nodes, Math.ceil(1 / width)));
        double[] masses = new double[cells + 1];
        double total = 0;
        double left = density(source, 0);
        for (int cell = 0; cell < cells; cell++) {
            double from = Math.min(1, cell * width);
            double to = Math.min(1, (cell + 1) * width);
            double middle = density(source, (from + to) / 2);
            double right = density(source, to);
            double mass;
            double momentAboutFrom;
            if (Math.max(middle, Math.max(left, right)) < SMOOTH * Math.min(middle, Math.min(left, right))) {
                mass = (to - from) * (left + 4 * middle + right) / 6;
                momentAboutFrom = (to - from) * (to - from) * (2 * middle + right) / 6;
            } else {
                mass = source.mass(from, to);
                momentAboutFrom = mass == 0 ? 0 : source.moment(from, to) - from * mass;
            }
            double upper = Math.max(0, Math.min(mass, momentAboutFrom / width));
            masses[cell] += mass - upper;
            masses[cell + 1] += upper;
            total += mass;
            left = right;
        }
        double correction = total == 0 ? 0 : source.mass(0, Math.min(1, cells * width)) / total;
        Arrays.setAll(masses, node -> masses[node] * correction);
        return Arrays.copyOf(masses, Math.min(nodes, masses.length));
    }

    /** A copy of the masses with the atoms spread over them. */
    double[] spread(Atoms atoms, double[] masses) {
        double reach = atoms.size() == 0 ? 0 : atoms.mw(atoms.size() - 1) / stepMw + 2;
        double[] sum = Arrays.copyOf(masses, Math.max(masses.length, (int) Math.min(nodes, reach)));
        for (int i = 0; i < atoms.size(); i++) {
            double position = atoms.mw(i) / stepMw;
            int node = (int) position;
            if (node < sum.length) {
                sum[node] += atoms.mass(i) * (node + 1 - position);
            }
            if (node < sum.length - 1) {
                sum[node + 1] += atoms.mass(i) * (position - node);
            }
        }
        return sum;
    }

    /** NaN, which never counts as smooth, for a forecast: its density may leap anywhere within a cell. */
    private static double density(Source source, double share) {
        return source instanceof SmoothSource smooth ? smooth.density(share) : Double.NaN;
    }
}
