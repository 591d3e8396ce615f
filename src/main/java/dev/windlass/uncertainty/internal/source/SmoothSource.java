package dev.windlass.uncertainty.internal.source;

import dev.windlass.uncertainty.internal.Atoms;

/** A source that follows a law: point masses at 0 and at its capacity at most, and a smooth density between them. */
public sealed interface SmoothSource extends Source permits WindSource, SolarSource {
    double massAtCapacity();

    /** The continuous part's density; may be infinite at the ends. */
    double density(double share);

    @Override
    default double floorMw() {
        return 0;
    }

    @Override
    default double installedMw() {
        return capacityMw();
    }

    @Override
    default Atoms atoms() {
        return new Atoms(new double[] {0, capacityMw()}, new double[] {massAtZero(), massAtCapacity()})
                .within(0, Double.POSITIVE_INFINITY);
    }

    @Override
    default double meanMw() {
        return capacityMw() * (moment(0, 1) + massAtCapacity());
    }
}
