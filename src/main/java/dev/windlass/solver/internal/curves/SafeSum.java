package dev.windlass.solver.internal.curves;

/** A sum that knows how far rounding can have raised it. */
public final class SafeSum {
    /** Hundreds of units in the last place of every term. */
    private static final double ROUNDING = 5e-14;

    private double sum;
    private double lost;
    private double magnitude;

    /** Kahan's summation, so that the error does not grow with the number of terms. */
    public void add(double term) {
        double corrected = term - lost;
        double next = sum + corrected;
        lost = (next - sum) - corrected;
        sum = next;
        magnitude += Math.abs(term);
    }

    /** The sum less its possible rounding; negative infinity if a term was not finite. */
    public double atLeast() {
        double value = sum - ROUNDING * magnitude;
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }
}
