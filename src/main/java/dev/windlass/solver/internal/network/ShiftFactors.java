package dev.windlass.solver.internal.network;

/** One line's flow in one state, while each island balances: {@code offsetMw + Σ at(bus)·injection(bus)}. */
public final class ShiftFactors {
    private final double[] byBus;
    private final double offsetMw;

    ShiftFactors(double[] byBus, double offsetMw) {
        this.byBus = byBus;
        this.offsetMw = offsetMw;
    }

    /** 0 at the first bus of the line's island, and in every other island. */
    public double at(int bus) {
        return byBus[bus];
    }

    /** What the phase shifters drive. */
    public double offsetMw() {
        return offsetMw;
    }
}
