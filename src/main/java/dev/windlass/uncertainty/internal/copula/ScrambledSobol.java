package dev.windlass.uncertainty.internal.copula;

import java.util.SplittableRandom;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol points under several independent scramblings. Each scrambling is as even as the plain sequence and is an
 * unbiased sample, so their spread measures the error.
 */
final class ScrambledSobol {
    static final int REPLICATES = 8;

    private static final long SEED = 0x57494e444c415353L;
    private static final int ROUNDS = 4;
    private static final double SCALE = 0x1p32;

    private final SobolSequenceGenerator sequence;
    private final int dimensions;
    private final int[] keys;

    ScrambledSobol(int dimensions) {
        this.sequence = new SobolSequenceGenerator(dimensions);
        this.dimensions = dimensions;
        this.keys = new SplittableRandom(SEED)
                .ints((long) REPLICATES * dimensions * 2 * ROUNDS)
                .toArray();
    }

    /** Consecutive points of the plain sequence. */
    synchronized double[][] points(int first, int count) {
        double[][] points = new double[count][];
        points[0] = sequence.skipTo(first);
        for (int i = 1; i < count; i++) {
            points[i] = sequence.nextVector();
        }
        return points;
    }

    /** A coordinate strictly between 0 and 1. */
    double scramble(double[] point, int dimension, int replicate) {
        // With the bits reversed, sums and odd products change each digit by the digits before it alone: Owen's
        // scrambling.
        int digits = Integer.reverse((int) (long) (point[dimension] * SCALE));
        int key = (replicate * dimensions + dimension) * 2 * ROUNDS;
        for (int round = 0; round < ROUNDS; round++) {
            digits += keys[key++];
            digits ^= digits * (keys[key++] << 1);
        }
        return (Integer.toUnsignedLong(Integer.reverse(digits)) + 0.5) / SCALE;
    }
}
