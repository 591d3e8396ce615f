package dev.windlass.study.diagnosis;

import static dev.windlass.testing.Studies.example;
import static dev.windlass.testing.Studies.request;
import static dev.windlass.testing.Studies.run;
import static dev.windlass.testing.Studies.twoUnits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Request;
import dev.windlass.study.Outcome;
import dev.windlass.study.Reason;
import dev.windlass.study.Reason.Kind;
import dev.windlass.study.StudyResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
    private static final String SLOW = "'rampUpMwPerHour': 10, 'rampDownMwPerHour': 10";

    @Test
    void everyPeriodBeyondTheFleetIsNamed() {
        List<Reason> reasons = reasons(request(twoUnits("'demandMw': [150, 250, 100, 201]", "", "")));

        assertThat(reasons).hasSize(2);
        assertReason(reasons.get(0), Kind.CAPACITY, 1, 50, "A", "B");
        assertReason(reasons.get(1), Kind.CAPACITY, 3, 1, "A", "B");
        assertThat(reasons.get(0).message())
                .isEqualTo("Period 2 needs 250 MW, but at full output the units can deliver only 200 MW: 50 MW short.");
    }

    @Test
    void tooMuchMinimumGeneration() {
        Request request = request(twoUnits("'demandMw': [100, 50]", "", "").replace("'minMw': 0", "'minMw': 40"));

        assertReason(reasons(request).get(0), Kind.MINIMUM_GENERATION, 1, 30, "A", "B");
    }

    @Test
    void anEarlierRampComesBeforeALaterLackOfCapacity() {
        List<Reason> reasons = reasons(request(twoUnits("'demandMw': [50, 100, 100, 300]", SLOW, SLOW)));

        assertReason(reasons.get(0), Kind.RAMP, 1, 30, "A", "B");
        assertThat(reasons.get(0).message())
                .isEqualTo("Period 2 needs 100 MW, but from period 1 the units can ramp to only 70 MW.");
        assertReason(reasons.get(1), Kind.CAPACITY, 3, 100, "A", "B");
    }

    @Test
    void onlyTheUnitsThatTheirRampsHoldAreNamed() {
        // B may fall freely, so the best that period 1 can do is to run it in full and leave A at 50.
        assertReason(
                reasons(request(twoUnits("'demandMw': [150, 25]", SLOW, ""))).get(0), Kind.RAMP, 1, 15, "A");
    }

    @ParameterizedTest
    @CsvSource({"1300, 1800, 5, 25", "1800, 1280, 20, 50"})
    void aRampIsProvenShortThroughTheLosses(double first, double second, double least, double most) {
        // The ramps add up to 510 MW, of which losses take 4 to 8 %.
        Reason reason = reasons(example("dynamic-10x24", "{'case': {'demandMw': [%s, %s]}}".formatted(first, second)))
                .get(0);

        assertThat(reason.kind()).isEqualTo(Kind.RAMP);
        assertThat(reason.periodIndex()).isEqualTo(1);
        assertThat(reason.amount()).isBetween(least, most);
        double nearly = second + Math.signum(first - second) * (reason.amount() + 0.01);
        assertThat(run(example(
                                "dynamic-10x24",
                                "{'case': {'demandMw': [%s, %s]}, 'solver': {'gap': 0.1}}".formatted(first, nearly)))
                        .solutions())
                .hasSize(1);
    }

    @Test
    void aUnitThatCannotReachItsLimitsIsNamed() {
        Reason reason = reasons(request(twoUnits("'demandMw': [120, 120]", SLOW + ", 'initialMw': 125", "")))
                .get(0);

        assertReason(reason, Kind.RAMP, 0, 15, "A");
        assertThat(reason.message())
                .isEqualTo(
                        "In period 1, A can ramp from its initial 125 MW to only 115 MW, but its greatest output is 100 MW.");
    }

    @Test
    void zonesThatLeaveAHole() {
        String zone = "'prohibitedZones': [{'fromMw': 10, 'toMw': 90}]";

        Reason reason =
                reasons(request(twoUnits("'demandMw': [100, 35]", zone, zone))).get(0);

        assertReason(reason, Kind.PROHIBITED_ZONES, 1, 15, "A", "B");
        assertThat(reason.message()).endsWith("the nearest is 20 MW.");
    }

    @Test
    void anHourlyCapUnderTheLeastEmission() {
        Reason reason = reasons(example("ten-unit-2000", "{'case': {'emissionCapPerHour': 3900}}"))
                .get(0);

        assertThat(reason.kind()).isEqualTo(Kind.EMISSION_CAP);
        assertThat(reason.amount()).isCloseTo(3932.243269 - 3900, within(1e-3));
    }

    @Test
    void aCapThatOnlyTheRampPutsOutOfReach() {
        // Period 1 holds the dirty unit at 80 or more, so it is at 70 or more in period 2.
        String json = twoUnits(
                "'demandMw': [180, 100], 'emissionCapPerHour': [500, 100]", SLOW + ", 'emission': {'linear': 2}", "");

        assertReason(reasons(request(json)).get(0), Kind.EMISSION_CAP, 1, 40, "A");
    }

    @Test
    void aTotalCapRunsOutInOnePeriodAndIsMissedOverAll() {
        String json = twoUnits(
                "'demandMw': [150, 150, 150], 'periodMinutes': 30, 'emissionCapTotal': 70",
                "'emission': {'linear': 2}",
                "");

        assertReason(reasons(request(json)).get(0), Kind.EMISSION_CAP, 1, 80, "A");
    }

    @Test
    void aLargerShortfallProbabilityIsOffered() {
        // Uniform sunshine of up to 100 MW gives 30 MW or more with probability 0.7.
        String json = twoUnits(
                        "'demandMw': [229.95], 'solarPlants': [{'id': 'S', 'peakMw': 100, 'betaAlpha': 1, 'betaBeta': 1}]",
                        "",
                        "")
                .replaceFirst("\\{", "{'study': {'shortfallProbability': 0.1}, ");

        Reason reason = reasons(request(json)).get(0);

        assertReason(reason, Kind.CAPACITY, 0, 19.95, "A", "B");
        assertThat(reason.feasibleAtShortfallProbability()).isEqualTo(0.3);
        assertThat(reason.message())
                .contains("A shortfall probability of 0.3 would make the case feasible, but at a risk");
    }

    private static List<Reason> reasons(Request request) {
        StudyResult result = run(request);
        assertThat(result.outcome()).isEqualTo(Outcome.INFEASIBLE);
        assertThat(result.solutions()).isEmpty();
        return result.reasons();
    }

    private static void assertReason(Reason reason, Kind kind, int period, double amount, String... units) {
        assertThat(reason.kind()).isEqualTo(kind);
        assertThat(reason.periodIndex()).isEqualTo(period);
        assertThat(reason.amount()).isCloseTo(amount, within(1e-5));
        assertThat(reason.units()).containsExactly(units);
    }
}
