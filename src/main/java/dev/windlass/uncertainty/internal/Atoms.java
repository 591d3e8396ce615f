package dev.windlass.uncertainty.internal;

import java.util.Arrays;

/** Point masses at exact outputs, in rising order. */
public final class Atoms {
    static final Atoms NONE = new Atoms(new double[0], new double[0]);

    /** Sums of the same ratings in another order differ by about this share. */
    public static final double ROUNDING = 1e-13;

    private final double[] mw;
    private final double[] mass;

    public Atoms(double[] mw, double[] mass) {
        this.mw = mw;
        this.mass = mass;
    }

    public int size() {
        return mw.length;
    }

    public double mw(int index) {
        return mw[index];
    }

    public double mass(int index) {
        return mass[index];
    }

    /** A mass that at most {@code count} of these exceed. */
    public double massExceededBy(int count) {
        if (size() <= count) {
            return 0;
        }
        double[] sorted = mass.clone();
        Arrays.sort(sorted);
        return sorted[size() - count - 1];
    }

    /** Those heavier than the first mass and no heavier than the second. */
    public Atoms within(double lightest, double heaviest) {
        double[] keptMw = new double[size()];
        double[] keptMass = new double[size()];
        int kept = 0;
        for (int i = 0; i < size(); i++) {
            if (mass[i] > lightest && mass[i] <= heaviest) {
                keptMw[kept] = mw[i];
                keptMass[kept++] = mass[i];
            }
        }
        return new Atoms(Arrays.copyOf(keptMw, kept), Arrays.copyOf(keptMass, kept));
    }

    /** The point masses of the sum of two independent outputs. */
    public Atoms plus(Atoms other) {
        return size() == 0 || other.size() == 0 ? NONE : plus(other, 0, size());
    }

    private Atoms plus(Atoms other, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return merge(plus(other, from, middle), plus(other, middle, to));
        }
        Atoms shifted = new Atoms(other.mw.clone(), other.mass.clone());
        for (int i = 0; i < other.size(); i++) {
            shifted.mw[i] += mw[from];
            shifted.mass[i] *= mass[from];
        }
        return shifted;
    }

    private static Atoms merge(Atoms left, Atoms right) {
        double[] mw = new double[left.size() + right.size()];
        double[] mass = new double[mw.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < left.size() || j < right.size()) {
            boolean fromLeft = j == right.size() || (i < left.size() && left.mw[i] <= right.mw[j]);
            double nextMw = fromLeft ? left.mw[i] : right.mw[j];
            if (count == 0 || nextMw - mw[count - 1] > ROUNDING * nextMw) {
                mw[count++] = nextMw;
            }
            mass[count - 1] += fromLeft ? left.mass[i++] : right.mass[j++];
        }
        return new Atoms(Arrays.copyOf(mw, count), Arrays.copyOf(mass, count));
    }
}
