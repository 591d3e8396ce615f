package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.Meter;

/**
 * Maximises the dual along one multiplier. It is concave, with smooth stretches and kinks: Newton's step serves the
 * first, and the crossing of the tangents on either side of the top serves the second.
 */
abstract class Ascent {
    private static final int MOST_STEPS = 80;

    private final Meter meter;

    /** The nearest trials left and right of the top. */
    private Trial rising;

    private Trial falling;
    private Trial latest;
    private boolean hasRising;
    private boolean hasFalling;

    Ascent(int size, Meter meter) {
        this.meter = meter;
        rising = new Trial(size);
        falling = new Trial(size);
        latest = new Trial(size);
    }

    abstract void evaluate(double multiplier, Trial into);

    abstract double multiplier(Trial trial);

    /** Exactly 0 where it is only rounding, or where the multiplier may not move that way. */
    abstract double slope(Trial trial);

    abstract double bend(Trial trial);

    /** The least multiplier allowed. */
    abstract double floor();

    /** Sees the two trials around the top, once they have been blended. */
    void blended(Trial left, Trial right, Trial result) {}

    /** Stops within the tolerance of the top or at the cutoff. The result blends trials so that its slope is 0. */
    final void maximise(double guess, double firstStep, double tolerance, double cutoff, Trial result) {
        hasRising = false;
        hasFalling = false;
        double at = guess;
        double step = firstStep;
        for (int count = 0; ; count++) {
            Trial trial = latest;
            evaluate(at, trial);
            double slope = slope(trial);
            if (trial.bound >= cutoff || slope == 0 || meter.stopped()) {
                result.blend(trial, trial, 0);
                return;
            }
            Trial previous = slope > 0 ? rising : falling;
            if (count > 0
                    && hasRising == slope > 0
                    && hasFalling == slope < 0
                    && trial.bound < previous.bound - tolerance - previous.rounding) {
                result.blend(previous, previous, 0); // Uphill yet lower: the multiplier has outgrown the arithmetic.
                return;
            }
            keep(trial, slope);
            if (hasRising && hasFalling) {
                at = count < MOST_STEPS ? nextInside(tolerance, count) : Double.NaN;
                if (Double.isNaN(at)) {
                    result.blend(rising, falling, slope(rising) / (slope(rising) - slope(falling)));
                    blended(rising, falling, result);
                    return;
                }
            } else if (count >= MOST_STEPS / 2) {
                result.blend(trial, trial, 0);
                return;
            } else {
                // Later steps overshoot more and more, to get round the top.
                double newton = Math.abs(slope) / bend(trial) * (1 + 0.1 * count * count * count);
                double length = bend(trial) > 0 ? Math.min(newton, 16 * step) : step;
                at = Math.max(floor(), at + Math.copySign(Math.max(length, 2 * Math.ulp(at)), slope));
                step *= 5;
            }
        }
    }

    private void keep(Trial trial, double slope) {
        if (slope > 0) {
            latest = rising;
            rising = trial;
            hasRising = true;
        } else {
            latest = falling;
            falling = trial;
            hasFalling = true;
        }
    }

    /** The next multiplier to try; NaN when the top is near enough. */
    private double nextInside(double tolerance, int count) {
        double left = multiplier(rising);
        double right = multiplier(falling);
        double up = slope(rising);
        double down = -slope(falling);
        double width = right - left;
        double crossing =
                (falling.bound + falling.rounding - rising.bound - rising.rounding + down * width) / (up + down);
        double unproven = Math.min(up * crossing, down * (width - crossing));
        if (unproven <= tolerance + Math.min(rising.rounding, falling.rounding)) {
            return Double.NaN;
        }
        if (left < 0 && right > 0) {
            return 0; // Free renewables and the change of side in the losses both put a kink here.
        }
        double next = left + crossing;
        if (count % 4 != 3) {
            double fromLeft = bend(rising) > 0 ? left + up / bend(rising) : right;
            double fromRight = bend(falling) > 0 ? right - down / bend(falling) : left;
            // Prefer the flatter side's step, whose trial is nearer the top.
            if (up <= down && fromLeft < right && fromLeft < next + (right - next) / 2) {
                next = fromLeft;
            } else if (down < up && fromRight > left && fromRight > next - (next - left) / 2) {
                next = fromRight;
            }
        }
        if (next > left && next < right) {
            return next;
        }
        double middle = left + width / 2;
        return middle > left && middle < right ? middle : Double.NaN;
    }
}
