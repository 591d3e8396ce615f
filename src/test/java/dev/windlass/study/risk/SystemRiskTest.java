package dev.windlass.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Vector;
import dev.windlass.model.json.Json;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.internal.LineRisk;
import dev.windlass.testing.Studies;
import dev.windlass.testing.Triangle;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Sunshine is uniform from 0 to its peak, so every figure has a closed form. */
class SystemRiskTest {
    private static final String CHANCE = "'shortfallProbability': 0.5";

    private static String sun(String id, String bus, double peakMw) {
        return "{'id': '%s', 'bus': '%s', 'peakMw': %s, 'betaAlpha': 1, 'betaBeta': 1}".formatted(id, bus, peakMw);
    }

    /** @param period a result's fields, beside those that every period has */
    private static RiskReport report(String request, double cost, String period) {
        String json =
                "{'allowanceMw': 50, 'lossMw': 0, 'shortfallProbability': 0.5, 'emission': 0, 'binding': [], 'cost': "
                        + cost + ", " + period + "}";
        List<PeriodResult> periods = List.of(Json.MAPPER.readValue(json.replace('\'', '"'), PeriodResult.class));
        Solution solution = new Solution(cost, 0, null, null, 0, 0, null, null, null, null, null, periods);
        return Risk.of(Studies.request(request), () -> false).report(solution, RiskOptions.DEFAULT);
    }

    private static LineRisk line13(String request, String period) {
        return Objects.requireNonNull(
                        report(request, 0, period).periods().get(0).lines())
                .get(0);
    }

    /** The need is uniform up to 50 MW. The store covers its first 10 MW, and A the next 20. */
    @Test
    void storesGiveReserveOffUnitsDoNotAndPlannedShortageIsStated() {
        String request = Studies.twoUnits(
                        """
                'demandMw': [104], 'penalties': {'unservedPerMwh': 100},
                'solarPlants': [{'id': 'S', 'peakMw': 100, 'betaAlpha': 1, 'betaBeta': 1}],
                'storage': [{'id': 'E', 'chargeMw': 10, 'dischargeMw': 10, 'capacityMwh': 40, 'initialMwh': 40, 'costPerMwh': 2}]""",
                        "'maxReserveMw': 20, 'reserveCost': {'linear': 10}",
                        "'commitment': {'initiallyOn': true, 'stopCost': 30}")
                .replaceFirst("\\{", "{'study': {" + CHANCE + "}, ");
        RiskReport report = report(
                request,
                500 + 30 + 400,
                "'unitsMw': [50, 0], 'unitsOn': [true, false], 'renewableMw': 50, 'storageMw': [0], 'storedMwh': [40], 'unservedMw': 4");

        PeriodRisk period = report.periods().get(0);
        assertThat(period.units().headroomMw()).isEqualTo(Vector.of(20, 0));
        assertThat(period.uncoveredProbability()).isCloseTo(0.2, within(1e-9));
        assertThat(Objects.requireNonNull(period.storage()).expectedMw().get(0)).isCloseTo(4.5, within(1e-9));
        assertThat(period.units().share().get(0)).isCloseTo(6 / 10.5, within(1e-9));
        RiskTotals totals = report.totals();
        assertThat(totals.fuelCost()).isEqualTo(500);
        assertThat(totals.otherCost()).isEqualTo(430);
        assertThat(totals.expectedTotalCost()).isCloseTo(930 + 2 * 4.5 + 10 * 6, within(1e-9));
        assertThat(totals.plannedUnservedMwh()).isEqualTo(4);
        assertThat(totals.expectedEnergyNotServedMwh()).isCloseTo(4 + 2, within(1e-9));
    }

    /** A covers the sun at bus 3, and line 13 has room for 15 MW of that: it overloads below 35 MW of sun. */
    @Test
    void reserveOverloadsALineAsOftenAsTheClosedFormSays() {
        LineRisk line = line13(
                Triangle.request(
                        "'demandMw': [110], 'solarPlants': [" + sun("S", "3", 100) + "]", "'limitMw': 50", CHANCE),
                "'unitsMw': [60, 0], 'renewableMw': 50, 'sourcesMw': [50], 'flowsMw': [20, 20, 40, 0], 'lines': []");
        assertThat(line.standardError()).isCloseTo(Math.sqrt(0.35 * 0.65) / 100, within(1e-4));
        assertThat(line.overloadProbability()).isCloseTo(0.35, within(4 * line.standardError()));
        assertThat(line.expectedOverloadMw()).isCloseTo(2.0 / 3 * 35 * 35 / 200, within(0.25));
    }

    /** A has 10 MW to spare, and B's help loads line 13 half as much: 10·2/3 + 10·1/3 fill it, at 30 MW of sun. */
    @Test
    void reserveLoadsLinesInMeritOrder() {
        LineRisk line = line13(
                Triangle.request(
                                "'demandMw': [110], 'solarPlants': [" + sun("S", "3", 100) + "]",
                                "'limitMw': 50",
                                CHANCE)
                        .replace("'id': 'A',", "'id': 'A', 'maxReserveMw': 10,"),
                "'unitsMw': [60, 0], 'renewableMw': 50, 'sourcesMw': [50], 'flowsMw': [20, 20, 40, 0], 'lines': []");
        assertThat(line.overloadProbability()).isCloseTo(0.3, within(4 * line.standardError()));
    }

    /** With line 23 lost, line 13 carries all that A adds, from its very first MW. */
    @Test
    void aLineThatBindsAfterAnOutageIsAssessedInThatState() {
        LineRisk line = line13(
                Triangle.request(
                        "'demandMw': [110], 'solarPlants': [" + sun("S", "3", 100) + "]",
                        "'limitMw': 60",
                        CHANCE + ", 'contingencies': 'lines'"),
                "'unitsMw': [60, 0], 'renewableMw': 50, 'sourcesMw': [50], 'flowsMw': [20, 20, 40, 0], 'lines': [{'id': '13', 'outage': '23', 'flowMw': 60, 'limitMw': 60, 'overloadMw': 0}]");
        assertThat(line.outage()).isEqualTo("23");
        assertThat(line.overloadProbability()).isCloseTo(0.5, within(4 * line.standardError()));
        assertThat(line.expectedOverloadMw()).isCloseTo(12.5, within(0.7));
    }

    /** Whether the other sun or A makes up for the sun at bus 3, the power comes from bus 1. A surplus is spilled. */
    @Test
    void oneSourceMakesUpForAnotherAndNoMore() {
        LineRisk line = line13(
                Triangle.request(
                        "'demandMw': [110], 'solarPlants': [" + sun("S1", "1", 100) + ", " + sun("S3", "3", 100) + "]",
                        "'limitMw': 50",
                        CHANCE),
                "'unitsMw': [30, 0], 'renewableMw': 80, 'sourcesMw': [30, 50], 'flowsMw': [20, 20, 40, 0], 'lines': []");
        assertThat(line.overloadProbability()).isCloseTo(0.35, within(4 * line.standardError()));
    }
}
