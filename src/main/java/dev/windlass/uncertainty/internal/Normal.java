package dev.windlass.uncertainty.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, precise far into its lower tail. */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private Normal() {}

    public static double density(double score) {
        return Math.exp(-score * score / 2) / ROOT_TWO_PI;
    }

    public static double below(double score) {
        return Erfc.value(-score / ROOT_TWO) / 2;
    }

    public static double score(double below) {
        return -ROOT_TWO * InverseErfc.value(2 * below);
    }

    /** Reads whichever of two complementary probabilities holds more digits. */
    public static double score(double below, double above) {
        return below < above ? score(below) : -score(above);
    }
}
