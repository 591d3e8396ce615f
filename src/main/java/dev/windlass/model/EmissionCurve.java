package dev.windlass.model;

/** Emission per hour: a quadratic plus an exponential. */
public record EmissionCurve(
        @WhenAbsent("0") double constant,
        @WhenAbsent("0") double linear,
        @WhenAbsent("0") double quadratic,
        @WhenAbsent("0") double expAmplitude,
        @WhenAbsent("0") double expRate) {

    public double perHour(double mw) {
        double exponential = expAmplitude == 0 ? 0 : expAmplitude * Math.exp(expRate * mw);
        return constant + linear * mw + quadratic * mw * mw + exponential;
    }
}
