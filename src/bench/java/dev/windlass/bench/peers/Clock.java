package dev.windlass.bench.peers;

import dev.windlass.solver.Control;

/** Wall time since it was made, against a limit. */
public record Clock(long startNanos, double limitSeconds) implements Control {

    public static Clock of(double limitSeconds) {
        return new Clock(System.nanoTime(), limitSeconds);
    }

    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double secondsLeft() {
        return limitSeconds - seconds();
    }

    @Override
    public boolean stopped() {
        return secondsLeft() <= 0;
    }
}
