package dev.windlass.model;

import org.jspecify.annotations.Nullable;

/** A wind farm with Weibull speed. Output is 0 below cut-in and from cut-out on, linear up to rated speed, then rated. */
public record WindFarm(
        String id,
        double ratedMw,
        double cutInMps,
        double ratedMps,
        double cutOutMps,
        Series weibullShape,
        Series weibullScaleMps,
        @Nullable String bus) {

    public WindFarm(
            String id,
            double ratedMw,
            double cutInMps,
            double ratedMps,
            double cutOutMps,
            Series weibullShape,
            Series weibullScaleMps) {
        this(id, ratedMw, cutInMps, ratedMps, cutOutMps, weibullShape, weibullScaleMps, null);
    }
}
