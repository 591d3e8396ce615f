package dev.windlass.uncertainty.internal.convolution;

import dev.windlass.uncertainty.internal.Cancellation;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Adds the convolution of two lists of probabilities to a third, as far as that one reaches. */
public final class Convolution {
    /** The transforms cost about as much as this many products for each of n·log₂ n. */
    private static final int TRANSFORM_COST = 8;

    private Convolution() {}

    /** By the faster method. Transforms leave a noise of about 1e-17 on every entry. */
    static void add(double[] a, double[] b, double[] sum, BooleanSupplier stopped) {
        int size = 2 * Integer.highestOneBit(a.length + b.length);
        long products = Math.min(nonZero(a) * b.length, nonZero(b) * a.length);
        if (products <= (long) TRANSFORM_COST * size * Integer.numberOfTrailingZeros(size)) {
            addDirectly(a, b, sum, stopped);
        } else {
            addByTransform(a, b, sum, size);
        }
    }

    /** Term by term, which keeps the relative precision of the smallest probabilities. */
    static void addDirectly(double[] a, double[] b, double[] sum, BooleanSupplier stopped) {
        boolean aIsSparser = nonZero(a) * b.length <= nonZero(b) * a.length;
        double[] outer = aIsSparser ? a : b;
        double[] inner = aIsSparser ? b : a;
        for (int i = 0; i < outer.length; i++) {
            if (i % 1024 == 0) {
                Cancellation.check(stopped);
            }
            double factor = outer[i];
            int reach = factor == 0 ? 0 : Math.min(inner.length, sum.length - i);
            for (int j = 0; j < reach; j++) {
                sum[i + j] += factor * inner[j];
            }
        }
    }

    private static void addByTransform(double[] a, double[] b, double[] sum, int size) {
        // The imaginary part of (a + ib) convolved with itself is twice the convolution of a and b.
        double[] real = Arrays.copyOf(a, size);
        double[] imaginary = Arrays.copyOf(b, size);
        double[][] both = {real, imaginary};
        FastFourierTransformer.transformInPlace(both, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double square = real[k] * real[k] - imaginary[k] * imaginary[k];
            imaginary[k] *= 2 * real[k];
            real[k] = square;
        }
        FastFourierTransformer.transformInPlace(both, DftNormalization.STANDARD, TransformType.INVERSE);
        for (int k = 0; k < Math.min(sum.length, a.length + b.length - 1); k++) {
            sum[k] += Math.max(0, imaginary[k] / 2);
        }
    }

    private static long nonZero(double[] values) {
        long count = 0;
        for (double value : values) {
            count += value == 0 ? 0 : 1;
        }
        return count;
    }
}
