package dev.windlass.solver.horizon.internal.algebra;

/** What the iterative methods do with plain arrays. */
public final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** The largest magnitude; NaN if any is. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static void addTo(double[] target, double factor, double[] source) {
        for (int k = 0; k < target.length; k++) {
            target[k] += factor * source[k];
        }
    }

    static void extend(double[] direction, double keep, double[] fresh) {
        for (int k = 0; k < direction.length; k++) {
            direction[k] = keep * direction[k] + fresh[k];
        }
    }
}
