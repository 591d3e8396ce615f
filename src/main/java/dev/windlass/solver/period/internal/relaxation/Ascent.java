package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.WorkMeter;

/**
 * Maximises the dual along one multiplier. It is concave, with smooth stretches and kinks: Newton's step serves the
 * first, and the crossing of the tangents on either side of the top serves the second.
 */
abstract class Ascent {
    /** Before the top is bracketed, step k is {@code 1 + OVERSHOOT·k³} times Newton's, to get round it. */
    private static final double OVERSHOOT = 0.1;

    /** The plain step grows so each time, and Newton's may be up to a multiple of it. */
    private static final double STEP_GROWTH = 5;

    private static final double LONGEST_NEWTON_STEP = 16;

    /** One step in so many goes to the tangents' crossing regardless, which always narrows the bracket. */
    private static final int TANGENT_STEP_EVERY = 4;

    private static final int MOST_STEPS = 80;

    private final WorkMeter meter;

    /** The nearest trials left and right of the top. */
    private Trial rising;

    private Trial falling;
    private Trial latest;
    private boolean hasRising;
    private boolean hasFalling;

    Ascent(int size, WorkMeter meter) {
        this.meter = meter;
        rising = new Trial(size);
        falling = new Trial(size);
        latest = new Trial(size);
    }

    abstract void evaluate(double multiplier, Trial into);

    abstract double multiplier(Trial trial);

    /** Exactly 0 where it is only rounding, or where the multiplier may not move that way. */
    abstract double slope(Trial trial);

    /** The second derivative, negated; 0 where the dual is straight. */
    abstract double curvature(Trial trial);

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
                result.copy(trial);
                return;
            }
            Trial previous = slope > 0 ? rising : falling;
            boolean sameSide = slope > 0 ? hasRising && !hasFalling : hasFalling && !hasRising;
            if (sameSide && trial.bound < previous.bound - tolerance - previous.rounding) {
                result.copy(previous); // Uphill yet lower: the multiplier has outgrown the arithmetic.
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
                result.copy(trial);
                return;
            } else {
                double newton = Math.abs(slope) / curvature(trial) * (1 + OVERSHOOT * count * count * count);
                double length = curvature(trial) > 0 ? Math.min(newton, LONGEST_NEWTON_STEP * step) : step;
                at = Math.max(floor(), at + Math.copySign(Math.max(length, 2 * Math.ulp(at)), slope));
                step *= STEP_GROWTH;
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
        // The tangents cross where  bound(left) + up·t = bound(right) + down·(width − t),  and the top is under both.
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
        if ((count + 1) % TANGENT_STEP_EVERY != 0) {
            double fromLeft = curvature(rising) > 0 ? left + up / curvature(rising) : right;
            double fromRight = curvature(falling) > 0 ? right - down / curvature(falling) : left;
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
