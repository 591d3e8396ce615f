package dev.windlass.exchange.wind;

import static dev.windlass.exchange.Uploads.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.Uploads;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.model.rules.Limits;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class WindFitterTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private static WindFit fit(CharSequence text, String query) {
        return WindFitter.fit(Uploads.of(text.toString(), query));
    }

    private static double speed(double normal, double shape, double scale) {
        return scale * Math.pow(-Math.log(new NormalDistribution().cumulativeProbability(-normal)), 1 / shape);
    }

    /** Weibull (2, 8) and (3, 6), joined with a correlation of 0.7. */
    private static double[][] twoSites(int hours) {
        Random random = new Random(1);
        return IntStream.range(0, hours)
                .mapToObj(t -> {
                    double z = random.nextGaussian();
                    return new double[] {speed(z, 2, 8), speed(0.7 * z + Math.sqrt(0.51) * random.nextGaussian(), 3, 6)
                    };
                })
                .toArray(double[][]::new);
    }

    @Test
    void theLawsAndTheCorrelationBehindASampleAreRecoveredInBothLayouts() {
        double[][] speeds = twoSites(8000);
        StringBuilder wide = new StringBuilder("time,A (m/s),B (km/h)\n");
        StringBuilder tall = new StringBuilder("station;timestamp;wind speed\n");
        for (int t = 0; t < speeds.length; t++) {
            int back = speeds.length - 1 - t;
            wide.append(START.plusSeconds(3600L * t) + "," + speeds[t][0] + "," + 3.6 * speeds[t][1] + "\n");
            tall.append("A;" + START.plusSeconds(3600L * t) + ";" + speeds[t][0] / 0.44704 + "\nB;"
                    + START.plusSeconds(3600L * back) + ";" + speeds[back][1] / 0.44704 + "\n");
        }

        for (WindFit fit : List.of(fit(wide, ""), fit(tall, "speedUnit=mph"))) {
            assertThat(fit.sites().get(0).fits().get(0).shape()).isCloseTo(2, within(0.06));
            assertThat(fit.sites().get(1).fits().get(0).scaleMps()).isCloseTo(6, within(0.08));
            assertThat(fit.sites().get(0).fits().get(0).ksDistance()).isBetween(0.001, 0.015);
            assertThat(fit.dispatchCase().correlation().get(0).get(1)).isCloseTo(0.7, within(0.02));
            assertThat(fit.warnings()).isEmpty();
        }
    }

    @Test
    void calmsDoNotWeakenTheCorrelation() {
        String text = "A,B\n"
                + Arrays.stream(twoSites(8000))
                        .map(pair -> pair[0] + "," + pair[1])
                        .collect(Collectors.joining("\n"));

        assertThat(fit(text, "speedUnit=mps&calmMps=2.5")
                        .dispatchCase()
                        .correlation()
                        .get(0)
                        .get(1))
                .isCloseTo(0.7, within(0.025));
    }

    @Test
    void noOtherParametersAreMoreLikely() {
        double[] speeds = Arrays.stream(twoSites(50))
                .mapToDouble(pair -> pair[0])
                .sorted()
                .toArray();
        WindFit.Weibull fit = WeibullLikelihood.fit(speeds, null).orElseThrow();

        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood(speeds, fit.shape(), fit.scaleMps()), within(1e-9));
        for (double step : new double[] {-1e-3, 1e-3}) {
            assertThat(logLikelihood(speeds, fit.shape() + step, fit.scaleMps()))
                    .isLessThan(fit.logLikelihood());
            assertThat(logLikelihood(speeds, fit.shape(), fit.scaleMps() + step))
                    .isLessThan(fit.logLikelihood());
        }
    }

    private static double logLikelihood(double[] speeds, double k, double c) {
        return Arrays.stream(speeds)
                .map(v -> Math.log(k / c * Math.pow(v / c, k - 1) * Math.exp(-Math.pow(v / c, k))))
                .sum();
    }

    @Test
    void gapsCalmsAndImpossibleReadingsAreCounted() {
        List<String> cells =
                List.of("3", "NA", "0", "5", "-1", "4", "", "6", "999", "7", "calm", "8", "2", "9", "4.5", "5.5");
        String text = "time,speed (m/s)\n"
                + IntStream.range(0, cells.size())
                        .mapToObj(t -> START.plusSeconds(600L * (t > 9 ? t + 3 : t)) + "," + cells.get(t))
                        .collect(Collectors.joining("\n"));

        WindFit fit = fit(text, "");

        assertThat(fit.sites().get(0))
                .extracting("used", "gaps", "calms", "impossible", "missingTimes")
                .containsExactly(10, 2, 2, 2, 3L);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("calms") && warning.contains("optimistic"));
        assertThat(fit(text, "measuredHeightM=10&hubHeightM=160&shearExponent=0.25")
                        .sites()
                        .get(0)
                        .fits()
                        .get(0)
                        .scaleMps())
                .isCloseTo(2 * fit.sites().get(0).fits().get(0).scaleMps(), within(1e-6));
        assertThat(faults(() -> fit(text.replace(" (m/s)", ""), "")).get(0).option())
                .isEqualTo("speedUnit");
    }

    @Test
    void aFitByHourFollowsTheZonesClock() {
        double[][] speeds = twoSites(24 * 100);
        String text = "time,A\n"
                + IntStream.range(0, speeds.length)
                        .mapToObj(t -> START.plusSeconds(3600L * t) + "," + speeds[t][1] * (t % 24 == 5 ? 2 : 1))
                        .collect(Collectors.joining("\n"));

        Series scales = fit(text, "speedUnit=mps&by=hour&timeZone=+02:00")
                .dispatchCase()
                .windFarms()
                .get(0)
                .weibullScaleMps();

        assertThat(scales.size()).isEqualTo(24);
        assertThat(scales.at(7)).isCloseTo(12, within(1.5));
        assertThat(scales.at(5)).isCloseTo(6, within(0.8));
    }

    @Test
    void pairsThatContradictEachOtherStillGiveAMatrixThatACaseAccepts() {
        StringBuilder text = new StringBuilder("A,B,C\n");
        for (int v = 1; v <= 20; v++) {
            text.append(v + "," + v + ",\n," + v + "," + v + "\n" + v + ",," + (21 - v) + "\n");
        }

        WindFit fit = fit(text, "speedUnit=mps");

        ObjectNode dispatchCase = (ObjectNode) Uploads.seen(fit.dispatchCase());
        dispatchCase
                .get("windFarms")
                .forEach(farm -> ((ObjectNode) farm)
                        .put("ratedMw", 9)
                        .put("cutInMps", 3)
                        .put("ratedMps", 12)
                        .put("cutOutMps", 25));
        dispatchCase.put("demandMw", 5).set("units", Uploads.json("[{'id':'G','minMw':0,'maxMw':9,'cost':{}}]"));
        DispatchCase accepted = StrictReader.DEFAULT.read(
                Json.MAPPER.writeValueAsBytes(dispatchCase),
                DispatchCase.class,
                (read, faults) -> CaseRules.check(read, Limits.DEFAULT, faults));
        assertThat(accepted.correlation().get(0).get(2)).isCloseTo(-0.5, within(1e-6));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("valid matrix"));
    }
}
