package dev.windlass.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A solar plant whose output is its peak times a Beta variable. The peak is {@code peakMw} or follows from
 * {@code panel}; the variable is given by its two shapes or by its mean and standard deviation. Where the peak is 0, as
 * at night, the variable is not read.
 *
 * @param meanShare the mean irradiance, as a share of the peak irradiance
 * @param standardDeviationShare its standard deviation, on the same scale
 */
public record SolarPlant(
        String id,
        @Nullable Series peakMw,
        @Nullable Panel panel,
        @Nullable Series betaAlpha,
        @Nullable Series betaBeta,
        @Nullable Series meanShare,
        @Nullable Series standardDeviationShare,
        @Nullable String bus) {

    public SolarPlant(
            String id,
            @Nullable Series peakMw,
            @Nullable Panel panel,
            @Nullable Series betaAlpha,
            @Nullable Series betaBeta,
            @Nullable Series meanShare,
            @Nullable Series standardDeviationShare) {
        this(id, peakMw, panel, betaAlpha, betaBeta, meanShare, standardDeviationShare, null);
    }

    /**
     * Output is irradiance times area times an efficiency that falls as the cells warm.
     *
     * @param efficiency at the reference temperature, from 0 to 1
     * @param temperatureCoefficientPerK the share of that efficiency that each kelvin above the reference takes away
     */
    public record Panel(
            double areaM2,
            double efficiency,
            @WhenAbsent("0") double temperatureCoefficientPerK,
            @WhenAbsent("25") double referenceTemperatureC,
            @Nullable Series cellTemperatureC,
            Series peakIrradianceWPerM2) {

        public double efficiencyAt(int period) {
            double warming = cellTemperatureC == null ? 0 : cellTemperatureC.at(period) - referenceTemperatureC;
            return efficiency * (1 - temperatureCoefficientPerK * warming);
        }

        public double peakMwAt(int period) {
            return peakIrradianceWPerM2.at(period) * areaM2 * efficiencyAt(period) / 1e6;
        }
    }

    public static SolarPlant of(String id, Series peakMw, Series betaAlpha, Series betaBeta) {
        return new SolarPlant(id, peakMw, null, betaAlpha, betaBeta, null, null);
    }

    public double peakMwAt(int period) {
        return panel == null ? given(peakMw, period) : panel.peakMwAt(period);
    }

    public double alphaAt(int period) {
        return betaAlpha == null ? given(meanShare, period) * concentration(period) : betaAlpha.at(period);
    }

    public double betaAt(int period) {
        return betaBeta == null ? (1 - given(meanShare, period)) * concentration(period) : betaBeta.at(period);
    }

    /** The sum of the shapes, by the method of moments: μ(1 − μ)/σ² − 1. */
    private double concentration(int period) {
        double mean = given(meanShare, period);
        double deviation = given(standardDeviationShare, period);
        return mean * (1 - mean) / (deviation * deviation) - 1;
    }

    private static double given(@Nullable Series series, int period) {
        return Objects.requireNonNull(series, "The solar plant breaks the request's rules.")
                .at(period);
    }
}
