package dev.windlass.exchange.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.Uploads;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.testing.Studies;
import dev.windlass.uncertainty.Forecast;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class ForecastFitterTest {
    private static final String TWO_SITES = "Time,A forecast (MW),A actual (MW),B forecast (MW),B actual (MW)";
    private static final double Z_90 = 1.2816;

    private static String table(String headings, int rows, IntFunction<String> cells) {
        return IntStream.range(0, rows)
                .mapToObj(t -> LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(t) + "," + cells.apply(t))
                .collect(Collectors.joining("\n", headings + "\n", "\n"));
    }

    private static ForecastFit fit(String table, String options) {
        return ForecastFitter.fit(Uploads.of(table, options));
    }

    /** Each actual is 0.9 of its forecast plus a normal error: 5 MW at A and 8 MW at B, correlated by 0.6. */
    private static String normalErrors(int past, String... planned) {
        Random random = new Random(1);
        return table(TWO_SITES, past + planned.length, t -> {
            double a = random.nextDouble(40, 160);
            double b = random.nextDouble(40, 160);
            double shared = random.nextGaussian();
            return t >= past
                    ? planned[t - past]
                    : a + "," + (0.9 * a + 5 * shared) + "," + b + ","
                            + (0.9 * b + 8 * (0.6 * shared + 0.8 * random.nextGaussian()));
        });
    }

    private static double quantile(ForecastFit fit, int site, double probability, int period) {
        return fit.dispatchCase().forecasts().get(site).quantiles().stream()
                .filter(quantile -> quantile.probability() == probability)
                .findFirst()
                .orElseThrow()
                .mw()
                .at(period);
    }

    private static Request asRequest(ForecastFit fit) {
        ObjectNode request = Json.MAPPER.valueToTree(Studies.request(
                "{'case': {'demandMw': 1, 'units': [{'id': 'G', 'minMw': 0, 'maxMw': 1, 'cost': {}}]}}"));
        request.withObjectProperty("case")
                .putPOJO("demandMw", new double[fit.times().size()])
                .setAll(Uploads.seen(fit.dispatchCase()).asObject());
        request.withObjectProperty("study").put("shortfallProbability", 0.1);
        return Studies.request(request.toString());
    }

    @Test
    void recoversAKnownLawItsCorrelationAndSoTheSumsQuantile() {
        ForecastFit fit = fit(normalErrors(5_000, "60,,140,", "120,,100,"), "capacityMw=200");

        assertThat(quantile(fit, 0, 0.1, 0)).isCloseTo(54 - Z_90 * 5, within(1.0));
        assertThat(quantile(fit, 0, 0.5, 1)).isCloseTo(108, within(1.0));
        assertThat(quantile(fit, 1, 0.9, 0)).isCloseTo(126 + Z_90 * 8, within(1.6));
        assertThat(quantile(fit, 1, 0.01, 1)).isCloseTo(90 - 2.326 * 8, within(3.5));
        assertThat(fit.dispatchCase().correlation().get(0).get(1)).isCloseTo(0.6, within(0.03));
        assertThat(Forecast.of(asRequest(fit).dispatchCase()).cdf(0).quantileMw(0.1))
                .isCloseTo(180 - Z_90 * Math.sqrt(25 + 64 + 2 * 0.6 * 40), within(2.0));
        assertThat(fit.calibration())
                .hasSize(27)
                .allSatisfy(row -> assertThat(row.observed()).isCloseTo(row.stated(), within(0.015)));
        assertThat(fit.times()).containsExactly("2025-07-28T08:00", "2025-07-28T09:00");
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void heldOutBlocksShowASeasonThatTheRestDoesNotKnow() {
        Random random = new Random(2);
        ForecastFit fit = fit(
                table("Time,Forecast,Actual", 1_001, t -> {
                    double mw = random.nextDouble(50, 100);
                    return mw + "," + (t == 1_000 ? "" : mw + 2 * random.nextGaussian() - (t < 200 ? 30 : 0));
                }),
                "");

        assertThat(fit.calibration())
                .filteredOn(row -> row.stated() == 0.05)
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.observed()).isCloseTo(0.2, within(0.01)))
                .allSatisfy(row -> assertThat(row.worstBlock()).isEqualTo(1));
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("On held-out history, the sum fell short"));
    }

    @Test
    void weatherThatComesLateIsLearntFromTheHoursAround() {
        // Spells of 12 hours at 20 or 80 MW, whose actuals are the mean of the forecasts 3 hours to either side.
        IntToDoubleFunction forecast = t -> Math.floorMod(t, 24) < 12 ? 20 : 80;
        IntToDoubleFunction actual =
                t -> IntStream.rangeClosed(t - 3, t + 3).mapToDouble(forecast).sum() / 7;
        ForecastFit fit = fit(
                table(
                        "Time,A forecast,A actual",
                        1_224,
                        t -> forecast.applyAsDouble(t) + "," + (t < 1_200 ? actual.applyAsDouble(t) : "")),
                "");

        for (int t : new int[] {6, 11, 12, 17}) {
            assertThat(quantile(fit, 0, 0.5, t)).isCloseTo(actual.applyAsDouble(t), within(0.5));
        }
    }

    @Test
    void aSolarPlantGivesNothingAtNightForCertain() {
        Random random = new Random(3);
        ForecastFit fit = fit(
                table("Time,actual_pv_kw,forecast_pv_kw", 1_224, t -> {
                    long kw = Math.round(Math.max(0, -900 * Math.cos(t * Math.PI / 12)));
                    return (t < 1_200 ? kw * random.nextDouble(0.5, 1) : "") + "," + kw;
                }),
                "");

        assertThat(fit.sites().get(0).capacityMw()).isEqualTo(0.9);
        assertThat(quantile(fit, 0, 1, 6)).isZero();
        assertThat(quantile(fit, 0, 0.1, 12)).isCloseTo(0.55 * 0.9, within(0.04));
        assertThat(asRequest(fit).dispatchCase().forecasts()).hasSize(1);
    }

    @Test
    void aForecastThatNeverVariesGivesTheActualsOwnQuantiles() {
        ForecastFit fit = fit(table("Time,A forecast,A actual", 400, t -> "7," + (t < 399 ? t + 1 : "")), "");

        assertThat(quantile(fit, 0, 0.1, 0)).isEqualTo(40);
        assertThat(quantile(fit, 0, 0.99, 0)).isEqualTo(396);
        assertThat(fit.dispatchCase().correlation()).isNull();
    }

    @Test
    void saysWhatItAssumedAndLeftOut() {
        String table = normalErrors(300, "1,,100,")
                .replaceFirst("(T01:00,[^,]*),[^,]*", "$1,-999")
                .replaceFirst("(T02:00,[^,]*),[^,]*", "$1,n/a")
                .replaceFirst("(T03:00,[^,]*),[^,]*", "$1,-0.4");
        ForecastFit fit = fit(table, "capacityMw=B:200");

        assertThat(fit.sites().get(0).gaps()).isEqualTo(2);
        assertThat(fit.sites().get(1).capacityMw()).isEqualTo(200);
        assertThat(String.join("\n", fit.warnings()))
                .contains("The capacity of \"A\" was taken as", "Row 3, column C", "1 figure just below 0")
                .contains("covers 12 days", "\"A\" in period 1 lies outside the history's");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 | 1,,1,  |            |                |                | needs at least 240. Give 140 more
            300 | 1,1,1, |            |                |                | no period to plan
            300 | 1,,,   |            |                |                | Row 302, column D ("B forecast (MW)"): This period is to be planned
            300 | x,,1,  |            |                |                | "x" is not a finite number
            300 | 1,,1,  | B actual   | C actual       |                | Head it "B actual"
            300 | 1,,1,  | B          | Total          |                | count twice
            300 | 1,,1,  | (MW)       | (m/s)          |                | The unit "m/s" is not understood
            300 | 1,,1,  |            |                | capacityMw=100 | more than the capacity of 100 MW
            300 | 1,,1,  |            |                | capacityMw=C:9 | one of the sites "A", "B"
            """)
    void refusesWithTheCause(
            int past, String planned, @Nullable String from, String to, @Nullable String options, String cause) {
        String table = normalErrors(past, planned);

        assertThat(Uploads.faults(
                        () -> fit(from == null ? table : table.replace(from, to), Objects.toString(options, ""))))
                .anyMatch(fault -> fault.detail().contains(cause));
    }

    @Test
    void theLoadsHistoryIsNoSource() {
        ForecastFit fit = fit(normalErrors(300, "50,,50,").replace("B ", "System load "), "");

        assertThat(fit.sites()).extracting(ForecastFit.Site::id).containsExactly("A");
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("System load forecast"));
    }
}
