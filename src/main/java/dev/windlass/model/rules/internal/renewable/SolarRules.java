package dev.windlass.model.rules.internal.renewable;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.SolarPlant.Panel;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The rules of a solar plant: one way to its peak, and one way to its Beta variable. */
final class SolarRules {
    /** Beyond these shapes, a Beta variable is a coin toss or a constant. */
    private static final double LEAST_SHAPE = 1e-3;

    private static final double MOST_SHAPE = 1e6;
    private static final String SHAPES = "from " + plain(LEAST_SHAPE) + " to " + plain(MOST_SHAPE);
    private static final double MOST_IRRADIANCE = 2000;
    private static final double LEAST_CELSIUS = -100;
    private static final double MOST_CELSIUS = 200;

    private final SolarPlant plant;
    private final int periods;
    private final Faults faults;

    private SolarRules(SolarPlant plant, int periods, Faults faults) {
        this.plant = plant;
        this.periods = periods;
        this.faults = faults;
    }

    /** @param periods 0 when the horizon is unknown */
    static void check(SolarPlant plant, int periods, Faults faults) {
        SolarRules rules = new SolarRules(plant, periods, faults);
        rules.checkPeak();
        boolean peaksKnown = periods > 0 && faults.sound();
        rules.checkVariable(period -> peaksKnown && plant.peakMwAt(period) > 0);
    }

    private void checkPeak() {
        Panel panel = plant.panel();
        if (plant.peakMw() == null && panel == null && faults.known("panel")) {
            faults.add(
                    "peakMw", "peakMw is missing. Give the output at peak irradiance, or describe the panel instead.");
        } else if (plant.peakMw() != null && panel != null) {
            faults.add("panel", "Both peakMw and panel set the peak output. Remove one of them.");
        }
        checkSeries(
                "peakMw",
                plant.peakMw(),
                mw -> mw < 0 || mw > Checks.LARGEST_MW,
                "must be from 0 to " + plain(Checks.LARGEST_MW) + ".",
                faults);
        if (panel != null) {
            checkPanel(panel, faults.at("panel"));
        }
    }

    private void checkPanel(Panel panel, Faults here) {
        Checks.between("areaM2", panel.areaM2(), 0, 1e9, here);
        if (panel.efficiency() <= 0 || panel.efficiency() > 1) {
            here.add(
                    "efficiency",
                    "efficiency is " + plain(panel.efficiency())
                            + ", but must be above 0 and at most 1. It is a share: 18 % is 0.18.");
        }
        if (panel.temperatureCoefficientPerK() < 0 || panel.temperatureCoefficientPerK() > 0.05) {
            here.add(
                    "temperatureCoefficientPerK",
                    "temperatureCoefficientPerK is " + plain(panel.temperatureCoefficientPerK())
                            + ", but must be from 0 to 0.05. It is the share lost: a data sheet's −0.4 %/K is 0.004.");
        }
        DoublePredicate notCelsius = degrees -> degrees < LEAST_CELSIUS || degrees > MOST_CELSIUS;
        String celsius = "must be from " + plain(LEAST_CELSIUS) + " to " + plain(MOST_CELSIUS)
                + ". Give it in °C, not in kelvin.";
        if (notCelsius.test(panel.referenceTemperatureC())) {
            here.add(
                    "referenceTemperatureC",
                    "referenceTemperatureC is " + plain(panel.referenceTemperatureC()) + ", but " + celsius);
        }
        checkSeries("cellTemperatureC", panel.cellTemperatureC(), notCelsius, celsius, here);
        checkSeries(
                "peakIrradianceWPerM2",
                panel.peakIrradianceWPerM2(),
                watts -> watts < 0 || watts > MOST_IRRADIANCE,
                "must be from 0 to " + plain(MOST_IRRADIANCE) + ". Full sun is about 1000 W/m².",
                here);
        Series temperatures = panel.cellTemperatureC();
        if (temperatures == null && panel.temperatureCoefficientPerK() > 0) {
            here.add(
                    "cellTemperatureC",
                    "cellTemperatureC is missing, so temperatureCoefficientPerK would have no effect. Give both or neither.");
        }
        if (temperatures == null || !here.sound()) {
            return;
        }
        for (int t = 0; t < temperatures.size(); t++) {
            if (panel.efficiencyAt(t) < 0 || panel.efficiencyAt(t) > 1) {
                here.at("cellTemperatureC")
                        .at(t)
                        .add("At " + plain(temperatures.at(t)) + " °C the efficiency would be "
                                + plain(panel.efficiencyAt(t)) + ". Check temperatureCoefficientPerK.");
            }
        }
    }

    private void checkVariable(IntPredicate lit) {
        boolean byShapes = given("betaAlpha", plant.betaAlpha()) || given("betaBeta", plant.betaBeta());
        boolean byMoments = given("meanShare", plant.meanShare())
                || given("standardDeviationShare", plant.standardDeviationShare());
        if (byShapes && byMoments) {
            faults.add(
                    "Give either betaAlpha and betaBeta, or meanShare and standardDeviationShare, but not both kinds.");
        } else if (byMoments) {
            checkMoments(lit);
        } else {
            checkShape("betaAlpha", plant.betaAlpha(), lit);
            checkShape("betaBeta", plant.betaBeta(), lit);
        }
    }

    private void checkShape(String field, @Nullable Series shapes, IntPredicate lit) {
        require(field, shapes);
        checkSeries(field, shapes, shape -> shape < 0, "must be " + SHAPES + ".", faults);
        if (shapes == null || !faults.at(field).sound()) {
            return;
        }
        for (int t = 0; t < periods; t++) {
            if (lit.test(t) && outOfRange(shapes.at(t))) {
                at(field, shapes, t)
                        .add(field + " is " + plain(shapes.at(t)) + ", but must be " + SHAPES
                                + " where the peak output is above 0.");
                if (shapes.size() == 1) {
                    return;
                }
            }
        }
    }

    private void checkMoments(IntPredicate lit) {
        Series means = plant.meanShare();
        Series deviations = plant.standardDeviationShare();
        require("meanShare", means);
        require("standardDeviationShare", deviations);
        String share = "must be from 0 to 1. It is a share of the peak irradiance, not W/m².";
        checkSeries("meanShare", means, mean -> mean < 0 || mean > 1, share, faults);
        checkSeries("standardDeviationShare", deviations, deviation -> deviation < 0 || deviation > 1, share, faults);
        if (means == null || deviations == null || !faults.sound()) {
            return;
        }
        for (int t = 0; t < periods; t++) {
            if (lit.test(t)
                    && (outOfRange(plant.alphaAt(t))
                            || outOfRange(plant.betaAt(t))
                            || Double.isNaN(plant.alphaAt(t)))) {
                reportMoments(means, deviations, t);
                if (means.size() == 1 && deviations.size() == 1) {
                    return;
                }
            }
        }
    }

    private void reportMoments(Series means, Series deviations, int t) {
        double mean = means.at(t);
        double mostSum = MOST_SHAPE / Math.max(mean, 1 - mean);
        double leastSum = LEAST_SHAPE / Math.min(mean, 1 - mean);
        if (leastSum > mostSum) {
            at("meanShare", means, t)
                    .add(
                            "meanShare is " + plain(mean) + " in period " + (t + 1)
                                    + ", but must lie clear of 0 and 1 where the peak output is above 0. For no output, set the peak to 0.");
            return;
        }
        // The shapes add up to μ(1 − μ)/σ² − 1.
        double variance = mean * (1 - mean);
        at("standardDeviationShare", deviations, t)
                .add("standardDeviationShare is " + plain(deviations.at(t)) + " in period " + (t + 1)
                        + ", but with a meanShare of " + plain(mean) + " it must lie between "
                        + plain(Math.sqrt(variance / (mostSum + 1)))
                        + " and " + plain(Math.sqrt(variance / (leastSum + 1))) + ".");
    }

    private static boolean outOfRange(double shape) {
        return shape < LEAST_SHAPE || shape > MOST_SHAPE;
    }

    private boolean given(String field, @Nullable Series series) {
        return series != null || !faults.known(field);
    }

    private void require(String field, @Nullable Series series) {
        if (series == null) {
            faults.add(
                    field,
                    field + " is missing. Give betaAlpha and betaBeta, or meanShare and standardDeviationShare.");
        }
    }

    private Faults at(String field, Series series, int period) {
        return faults.at(field).at(series.size() == 1 ? 0 : period);
    }

    private void checkSeries(String field, @Nullable Series series, DoublePredicate wrong, String rule, Faults here) {
        if (series != null) {
            Checks.length(field, series, periods, here);
            Checks.each(field, series, wrong, rule, here);
        }
    }
}
