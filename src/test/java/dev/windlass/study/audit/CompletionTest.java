package dev.windlass.study.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Vector;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.testing.Audits;
import dev.windlass.testing.Studies;
import dev.windlass.testing.Triangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Audits of schedules that give no more than an operator's table would. */
class CompletionTest {
    private static final String STORE =
            "'storage': [{'id': 'S', 'chargeMw': 10, 'dischargeMw': 10, 'capacityMwh': 20, 'initialMwh': 10, 'inflowMw': 4}]";
    private static final String SUNS =
            "'solarPlants': [{'id': 'S1', 'bus': '1', 'peakMw': 60, 'betaAlpha': 1, 'betaBeta': 1}, {'id': 'S3', 'bus': '3', 'peakMw': 20, 'betaAlpha': 1, 'betaBeta': 1}]";

    @Test
    void aUnitThatGivesLessThanItCouldIsOffAndNoToleranceForgivesItsTimes() {
        String request = """
                {'toleranceMw': 5, 'case': {'demandMw': [50, 0, 50], 'units': [{'id': 'A', 'minMw': 20, 'maxMw': 100, 'cost': {'constant': 9},
                  'commitment': {'initiallyOn': true, 'minDownHours': 2, 'startCosts': [{'afterHoursOff': 0, 'cost': 100}]}}]}}""";
        AuditReport report = Audits.run(request, "{'unitsMw': [50]}", "{'unitsMw': [0]}", "{'unitsMw': [50]}");
        assertThat(Audits.brief(report.violations())).containsExactly("minimum-down-time 2 1");
        assertThat(report.cost()).isEqualTo(118);
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void aUnitThatCanIdleStaysAsItWasWithAWarning() {
        String request = Studies.twoUnits("'demandMw': [50, 50, 50]", "", "'commitment': {'initiallyOn': false}");
        AuditReport report =
                Audits.run(request, "{'unitsMw': [50, 0]}", "{'unitsMw': [40, 10]}", "{'unitsMw': [50, 0]}");
        assertThat(report.periods()).extracting(AuditReport.Period::headroomMw).containsExactly(50.0, 150.0, 150.0);
        assertThat(report.warnings()).singleElement().asString().contains("unitsOn");
    }

    @Test
    void aStoresLevelFollowsItsOutputAndInflowIsSpilledOnlyWhenItIsFull() {
        AuditReport report = Audits.run(
                Studies.twoUnits("'demandMw': [50, 50, 50], " + STORE, "", ""),
                "{'unitsMw': [58, 0], 'storageMw': [-8]}",
                "{'unitsMw': [40, 0], 'storageMw': [10]}",
                "{'unitsMw': [57, 0], 'storageMw': [-7]}");
        assertThat(report.periods())
                .extracting(AuditReport.Period::storedMwh)
                .containsExactly(Vector.of(20), Vector.of(14), Vector.of(21));
        assertThat(Audits.brief(report.violations())).containsExactly("storage-level 2 1");
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void storesThatAreLeftOutStandIdleWithAWarning() {
        AuditReport report = Audits.run(Studies.twoUnits("'demandMw': [50], " + STORE, "", ""), "{'unitsMw': [50, 0]}");
        assertThat(report.feasible()).isTrue();
        assertThat(report.warnings()).singleElement().asString().contains("storageMw");
    }

    /** The sun gives 40 MW, 30 of them at bus 1, and bus 3 sheds 5: line 13 takes two thirds of 45 + 30. */
    @Test
    void sourcesAndSheddingAreSharedOutOverTheNetwork() {
        String request = Triangle.request(
                "'demandMw': [90], 'penalties': {'unservedPerMwh': 100}, " + SUNS, "'limitMw': 48", "");
        AuditReport report = Audits.run(request, "{'unitsMw': [45, 0], 'unservedMw': 5}");
        assertThat(report.periods().get(0).renewableMw()).isEqualTo(40);
        assertThat(Audits.brief(report.violations())).containsExactly("line-limit 0 2");
        assertThat(String.join(" ", report.warnings()))
                .contains(
                        "sourcesMw",
                        "busUnservedMw",
                        "Demand is not served in period 1: by up to 5 MW",
                        "penalty of 500");
    }

    /** Without line 12 or 23, line 13 carries all of A's 90 MW. */
    @Test
    void anOverloadAfterAnOutageIsPricedAndNamed() {
        String request = Triangle.request(
                "'demandMw': [90], 'penalties': {'overloadPerMwh': 7}",
                "'limitMw': 55, 'emergencyLimitMw': 80",
                "'contingencies': 'lines'");
        AuditReport report = Audits.run(request, "{'unitsMw': [90, 0]}");
        assertThat(report.cost()).isCloseTo(900 + 7 * 10, within(1e-9));
        assertThat(report.periods().get(0).lines()).singleElement().satisfies(line -> {
            assertThat(line.outage()).isIn("12", "23");
            assertThat(line.overloadMw()).isCloseTo(10, within(1e-9));
        });
        assertThat(String.join(" ", report.warnings())).contains("Lines are overloaded", "split an island: \"34\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'unitsOn': [true]       | unitsOn
            'storageMw': [1, 2]     | storageMw
            'storageMw': [1e300]    | storageMw/0
            'storedMwh': [1]        | storageMw
            'linksMw': [1]          | linksMw
            'busUnservedMw': [1]    | busUnservedMw
            'unservedMw': 1e300     | unservedMw
            """)
    void aDecisionThatDoesNotFitTheCaseIsAFault(String field, String pointer) {
        assertThatThrownBy(() -> Audits.read(
                        Studies.twoUnits("'demandMw': [50], " + STORE, "", ""), "{'unitsMw': [50, 0], " + field + "}"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        invalid -> assertThat(invalid.faults())
                                .extracting(Fault::pointer)
                                .containsExactly("/schedule/periods/0/" + pointer));
    }
}
