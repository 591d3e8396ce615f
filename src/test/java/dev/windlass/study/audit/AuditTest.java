package dev.windlass.study.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.model.Violation;
import dev.windlass.model.Violation.Kind;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private static final String UNIT =
            "'units':[{'id':'A','minMw':10,'maxMw':100,'rampUpMwPerHour':20,'cost':{'linear':10},'emission':{'expAmplitude':1,'expRate':0.01}}]";
    private static final String SUN = "'solarPlants':[{'id':'S','peakMw':40,'betaAlpha':1,'betaBeta':1}]";
    private static final String FARM =
            "{'id':'%s','ratedMw':150,'cutInMps':5,'ratedMps':15,'cutOutMps':45,'weibullShape':1.7,'weibullScaleMps':15}";

    private static AuditReport audit(String caseFields, String periods, String rest) {
        String json = "{'case':{" + UNIT + "," + caseFields + "},'schedule':{'periods':[" + periods + "]}" + rest + "}";
        return Audit.run(
                AuditRequest.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), Limits.DEFAULT),
                () -> false);
    }

    private static List<Kind> kinds(AuditReport report) {
        return report.violations().stream().map(Violation::kind).toList();
    }

    @Test
    void everyBrokenConstraintIsListedWithTheTotals() {
        AuditReport report = audit(
                "'demandMw':[5,100],'periodMinutes':30,'pricePerMwh':30,'losses':{'b00Mw':2}",
                "{'unitsMw':[7]},{'unitsMw':[110]}",
                "");
        assertThat(kinds(report)).containsExactly(Kind.MINIMUM_OUTPUT, Kind.BALANCE, Kind.MAXIMUM_OUTPUT, Kind.RAMP_UP);
        assertThat(report.cost()).isEqualTo(585);
        assertThat(report.profit()).isEqualTo(1170);
        assertThat(report.lossMwh()).isEqualTo(2);
        assertThat(report.periods().get(1).surplusMw()).isEqualTo(8);
        assertThat(report.highestShortfallProbability()).isZero();
    }

    @Test
    void withoutAStudyRenewablesFillTheBalanceUpToTheirCapacity() {
        AuditReport report = audit("'demandMw':[80,95]," + SUN, "{'unitsMw':[50]},{'unitsMw':[50]}", "");
        assertThat(report.periods())
                .extracting(AuditReport.Period::shortfallProbability)
                .containsExactly(0.75, 1.0);
        assertThat(report.violations()).extracting(Violation::periodIndex).containsExactly(1);
        assertThat(report.periods().get(0).allowanceMw()).isNull();
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("shortfallProbability"));
    }

    @Test
    void theStudySetsTheAllowanceAndCurtailment() {
        String sunny = "'demandMw':[60]," + SUN;
        assertThat(audit(sunny, "{'unitsMw':[50]}", ",'study':{'renewables':'expected'}")
                        .feasible())
                .isTrue();
        assertThat(kinds(audit(sunny, "{'unitsMw':[50]}", ",'study':{'renewables':'expected','curtailment':false}")))
                .containsExactly(Kind.RENEWABLE_ALLOWANCE);
        assertThat(kinds(audit(sunny, "{'unitsMw':[50]}", ",'study':{'shortfallProbability':0.249}")))
                .containsExactly(Kind.RENEWABLE_ALLOWANCE);
    }

    @Test
    void theToleranceForgivesPrintedDecimals() {
        assertThat(audit("'demandMw':[60]", "{'unitsMw':[60.004]}", "").feasible())
                .isFalse();
        assertThat(audit("'demandMw':[60]", "{'unitsMw':[60.004]}", ",'toleranceMw':0.005")
                        .feasible())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.4,152.04,true", "0.4,152.06,false", "0.35,150,true", "0.35,150.01,false"})
    void theAllowancesOwnAccuracyIsForgivenButNotAStepPastAPointMass(
            double probability, double windMw, boolean feasible) {
        String windy = "'demandMw':[200],'windFarms':[" + FARM.formatted("V") + "," + FARM.formatted("W") + "]";
        assertThat(audit(
                                windy,
                                "{'unitsMw':[" + (200 - windMw) + "]}",
                                ",'study':{'shortfallProbability':" + probability + "}")
                        .feasible())
                .isEqualTo(feasible);
    }

    @Test
    void aFloodOfViolationsIsCountedButNotAllListed() {
        String demands = "'demandMw':" + Collections.nCopies(6000, 50);
        AuditReport report = audit(demands, String.join(",", Collections.nCopies(6000, "{'unitsMw':[0]}")), "");
        assertThat(report.violationCount()).isEqualTo(12_000);
        assertThat(report.violations()).hasSize(10_000);
        assertThat(report.warnings()).anyMatch(warning -> warning.contains("12000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'unitsMw':[50]},{'unitsMw':[50]} | /schedule/periods
            {'unitsMw':[50,1]} | /schedule/periods/0/unitsMw
            {'unitsMw':[90000]} | /schedule/periods/0/unitsMw/0
            {'unitsMw':[null]} | /schedule/periods/0/unitsMw/0
            {'unitsMw':[50],'renewableMW':3} | /schedule/periods/0/renewableMW
            {'unitsMw':[50],'renewableMw':1e300} | /schedule/periods/0/renewableMw
            7 | /schedule/periods/0
            """)
    void aScheduleThatCannotBeEvaluatedIsRefused(String periods, String pointer) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> audit("'demandMw':[60]", periods, ""))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly(pointer);
    }
}
