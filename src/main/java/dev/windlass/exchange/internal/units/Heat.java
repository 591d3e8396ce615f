package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.internal.fields.Conversion;
import java.util.Map;

/** The units of fuel. Heat is reckoned in MMBtu, which the trade also writes MBtu. */
final class Heat {
    private static final double GJ = 1 / 1.05505585262;
    static final double MWH = 3.6 * GJ;

    private static final Map<String, Double> MMBTU = Map.ofEntries(
            Map.entry("mmbtu", 1.0),
            Map.entry("mbtu", 1.0),
            Map.entry("btu", 1e-6),
            Map.entry("therm", 0.1),
            Map.entry("tj", 1e3 * GJ),
            Map.entry("gj", GJ),
            Map.entry("mj", 1e-3 * GJ),
            Map.entry("kj", 1e-6 * GJ),
            Map.entry("gcal", 4.1868 * GJ),
            Map.entry("kcal", 4.1868e-6 * GJ),
            Map.entry("mwh", MWH),
            Map.entry("kwh", 1e-3 * MWH));

    private Heat() {}

    /** MMBtu in one of the unit; NaN if it is no unit of heat. */
    static double of(String unit) {
        return MMBTU.getOrDefault(unit.replaceFirst("[-,]?(th|thermal|fuel|hhv|lhv|t)$", ""), Double.NaN);
    }

    /** What a unit such as $/GJ is per; empty if it does not say. */
    static String denominator(String unit) {
        return unit.contains("/") ? unit.substring(unit.indexOf('/') + 1) : "";
    }

    /** Whether a unit is per heat, and cannot be per output. */
    static boolean isPerHeat(String unit) {
        return !Double.isNaN(of(denominator(unit))) && !denominator(unit).matches("[km]wh");
    }

    /** MMBtu/MWh in one of a unit such as Btu/kWh. */
    static double rate(String unit) {
        String output = denominator(unit).replaceFirst("-?el?$", "");
        return of(Conversion.numerator(unit)) * (output.equals("mwh") ? 1 : output.equals("kwh") ? 1e3 : Double.NaN);
    }
}
