package dev.windlass.uncertainty.internal;

import dev.windlass.model.Sorted;
import dev.windlass.model.Tolerances;
import dev.windlass.uncertainty.OutputCdf;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** A distribution function as straight lines between knots. Two knots at one output make a point mass. */
public final class CdfTable implements OutputCdf {
    /** Thinning moves no probability by more than this, nor by more than a share of its distance from 0. */
    private static final double THINNING = 1e-5;

    private static final double THINNING_SHARE = 1e-3;
    private static final double THINNING_FLOOR = 1e-12;

    private final double[] mw;
    private final double[] probabilities;
    private final double[] areas;

    /** Both rise from 0. */
    public CdfTable(double[] mw, double[] probabilities) {
        this.mw = mw;
        this.probabilities = probabilities;
        this.areas = new double[mw.length];
        for (int i = 1; i < mw.length; i++) {
            areas[i] = areas[i - 1] + (mw[i] - mw[i - 1]) * (probabilities[i] + probabilities[i - 1]) / 2;
        }
    }

    public int knots() {
        return mw.length;
    }

    @Override
    public double below(double output) {
        for (int i = Sorted.firstAbove(mw, output - Tolerances.MW); i < knots() - 1 && mw[i] <= output; i++) {
            if (jumpsAfter(i)) {
                return probabilities[i];
            }
        }
        return interpolate(output);
    }

    @Override
    public double atMost(double output) {
        for (int i = Sorted.firstAbove(mw, output + Tolerances.MW) - 1; i > 0 && mw[i] > output; i--) {
            if (jumpsAfter(i - 1)) {
                return probabilities[i];
            }
        }
        return interpolate(output);
    }

    @Override
    public double expectedShortfallMw(double output) {
        int left = Sorted.firstAbove(mw, output) - 1;
        if (left < 0) {
            return 0;
        }
        double start = left == knots() - 1 ? 1 : probabilities[left];
        return areas[left] + (output - mw[left]) * (start + interpolate(output)) / 2;
    }

    @Override
    public double quantileMw(double probability) {
        int right = Sorted.firstAbove(probabilities, probability);
        if (right == 0 || right == knots()) {
            return mw[Math.max(0, right - 1)];
        }
        double share = (probability - probabilities[right - 1]) / (probabilities[right] - probabilities[right - 1]);
        return mw[right - 1] + share * (mw[right] - mw[right - 1]);
    }

    @Override
    public double[] pointMassesMw(double leastProbability) {
        return IntStream.range(1, knots())
                .filter(i -> jumpsAfter(i - 1) && probabilities[i] - probabilities[i - 1] >= leastProbability)
                .mapToDouble(i -> mw[i])
                .toArray();
    }

    /** Another table up to an output, and this one above it. */
    public CdfTable withStart(CdfTable lower, double untilMw) {
        int head = Sorted.firstAbove(lower.mw, untilMw);
        int tail = Sorted.firstAbove(mw, untilMw);
        return rising(joined(lower.mw, head, mw, tail), joined(lower.probabilities, head, probabilities, tail));
    }

    /** @param raise from a knot's output and probability to a probability that is no lower */
    public CdfTable raised(DoubleBinaryOperator raise) {
        double[] higher = new double[knots()];
        Arrays.setAll(higher, knot -> raise.applyAsDouble(mw[knot], probabilities[knot]));
        return rising(mw, higher);
    }

    private static CdfTable rising(double[] mw, double[] probabilities) {
        for (int i = 1; i < mw.length; i++) {
            probabilities[i] = Math.min(1, Math.max(probabilities[i - 1], probabilities[i]));
        }
        return new CdfTable(mw, probabilities);
    }

    private static double[] joined(double[] first, int firstEnd, double[] second, int secondStart) {
        double[] both = Arrays.copyOf(first, firstEnd + second.length - secondStart);
        System.arraycopy(second, secondStart, both, firstEnd, second.length - secondStart);
        return both;
    }

    /** The same function on as few knots as keep it within the thinning tolerances. */
    public CdfTable thinned() {
        int[] kept = new int[knots()];
        int count = 1;
        // The slopes from the last knot kept that pass close enough to every knot since.
        double leastSlope = 0;
        double mostSlope = Double.POSITIVE_INFINITY;
        for (int i = 1; i < knots(); i++) {
            double slope = slope(kept[count - 1], i, 0);
            if (kept[count - 1] < i - 1 && !(slope >= leastSlope && slope <= mostSlope && Double.isFinite(slope))) {
                kept[count++] = i - 1;
                leastSlope = 0;
                mostSlope = Double.POSITIVE_INFINITY;
            }
            double slack = Math.min(THINNING, THINNING_SHARE * probabilities[i] + THINNING_FLOOR);
            leastSlope = Math.max(leastSlope, slope(kept[count - 1], i, -slack));
            mostSlope = Math.min(mostSlope, slope(kept[count - 1], i, slack));
        }
        kept[count++] = knots() - 1;
        int[] chosen = Arrays.copyOf(kept, count);
        return new CdfTable(
                Arrays.stream(chosen).mapToDouble(i -> mw[i]).toArray(),
                Arrays.stream(chosen).mapToDouble(i -> probabilities[i]).toArray());
    }

    private double slope(int from, int to, double offset) {
        double rise = probabilities[to] + offset - probabilities[from];
        return mw[to] == mw[from] ? Double.POSITIVE_INFINITY : rise / (mw[to] - mw[from]);
    }

    private boolean jumpsAfter(int knot) {
        return mw[knot + 1] == mw[knot] && probabilities[knot + 1] > probabilities[knot];
    }

    private double interpolate(double output) {
        int right = Sorted.firstAbove(mw, output);
        if (right == 0 || right == knots()) {
            return right == 0 ? 0 : 1;
        }
        double share = (output - mw[right - 1]) / (mw[right] - mw[right - 1]);
        return probabilities[right - 1] + share * (probabilities[right] - probabilities[right - 1]);
    }
}
