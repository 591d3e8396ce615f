package dev.windlass.solver.internal.general;

import static dev.windlass.testing.Studies.twoUnits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Objective;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.study.Outcome;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.PriceKind;
import dev.windlass.study.Progress;
import dev.windlass.study.Solution;
import dev.windlass.study.StopReason;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases whose answers are worked out by hand. Unit A costs 10 and unit B 50, and each gives up to 100 MW. */
class GeneralSolverTest {
    private static final String BATTERY =
            "'storage': [{'id': 'S', 'chargeMw': 30, 'dischargeMw': 30, 'capacityMwh': 100, %s}]";

    @Test
    void aStoreBuysCheapAndSellsWhatItsEfficienciesLeave() {
        Solution solution = optimum(twoUnits(
                "'demandMw': [50, 150], "
                        + BATTERY.formatted("'initialMwh': 0, 'chargeEfficiency': 0.9, 'dischargeEfficiency': 0.9"),
                "",
                ""));

        assertThat(solution.periods().get(1).storageMw().get(0)).isCloseTo(30 * 0.81, within(1e-9));
        assertThat(solution.cost()).isCloseTo(180 * 10 + (50 - 30 * 0.81) * 50, within(1e-6));
        assertThat(solution.priceKind()).isEqualTo(PriceKind.DUAL);
    }

    @Test
    void aStoreLevelsTheIncrementalCostsOfAQuadraticUnit() {
        // With efficiency η the optimum has 0.2·(40 + c) = η·0.2·(100 − η·c).
        double chargeMw = (0.8 * 100 - 40) / (1 + 0.8 * 0.8);

        Solution solution = optimum(
                "{'case': {'demandMw': [40, 100], " + BATTERY.formatted("'initialMwh': 0, 'chargeEfficiency': 0.8")
                        + ", 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 200, 'cost': {'quadratic': 0.1}}]}}");

        assertThat(solution.periods().get(0).storageMw().get(0)).isCloseTo(-chargeMw, within(1e-3));
        assertThat(solution.periods().get(0).marginalPricePerMwh()).isCloseTo(0.2 * (40 + chargeMw), within(2e-4));
    }

    @Test
    void aFullStoreDoesNotCycleToEarnANegativePrice() {
        Solution solution =
                optimum("{'case': {'demandMw': [50], " + BATTERY.formatted("'initialMwh': 100, 'chargeEfficiency': 0.5")
                        + ", 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': -10}}]}}");

        assertThat(solution.cost()).isCloseTo(-500, within(1e-9));
        assertThat(solution.priceKind()).isEqualTo(PriceKind.LOCAL);
    }

    @Test
    void reserveThatHoldsTheCheapUnitBackCostsTheDifference() {
        PeriodResult period = optimum(twoUnits("'demandMw': [100], 'reserveMw': 30", "", "'maxReserveMw': 10"))
                .periods()
                .get(0);

        assertThat(period.unitsMw().toArray()).containsExactly(80, 20);
        assertThat(period.marginalPricePerMwh()).isEqualTo(50);
        assertThat(period.reservePricePerMwh()).isEqualTo(40);
    }

    @Test
    void atARampTieEachPeriodHasThePriceOfItsOwnNextMegawatt() {
        Solution solution = optimum(
                twoUnits("'demandMw': [50, 60], 'reserveMw': 1", "'rampUpMwPerHour': 10, 'rampDownMwPerHour': 10", ""));

        assertThat(solution.periods())
                .extracting(PeriodResult::marginalPricePerMwh)
                .containsExactly(10.0, 50.0);
    }

    @Test
    void aCapThatJustTouchesSavesNothingAndAFullFleetHasNoPrice() {
        Solution solution = optimum(twoUnits(
                "'demandMw': [50, 200], 'emissionCapPerHour': [50, 500], 'penalties': {'reservePerMwh': 1}",
                "'emission': {'linear': 1}",
                ""));

        assertThat(solution.periods().get(0).emissionCapPrice()).isZero();
        assertThat(solution.periods())
                .extracting(PeriodResult::marginalPricePerMwh)
                .containsExactly(50.0, null);
    }

    @Test
    void oneVerySteepCurveDoesNotBlurTheCostsThatDecide() {
        // B runs at its minimum for nothing, so A gives 30 and 100 MW, and 30 MW go unserved.
        Solution solution = optimum(
                "{'case': {'demandMw': [50, 150], 'reserveMw': 0.001, 'penalties': {'unservedPerMwh': 1000}, 'units': ["
                        + "{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10, 'quadratic': 0.01}},"
                        + "{'id': 'B', 'minMw': 20, 'maxMw': 100, 'commitment': {'initiallyOn': false},"
                        + " 'cost': {'points': [{'mw': 20, 'cost': 0}, {'mw': 21, 'cost': 1e8}, {'mw': 100, 'cost': 1e8}]}}]}}");

        assertThat(solution.cost()).isCloseTo(309 + 1100 + 30_000, within(1e-3));
    }

    @Test
    void aFrontWithAStoreFollowsTheStraightLineBetweenTwoUnits() {
        Request request = Studies.request(twoUnits(
                "'demandMw': [40, 60], " + BATTERY.formatted("'initialMwh': 0"),
                "'emission': {'linear': 1}",
                "'emission': {}"));

        StudyResult result = Studies.run(request.withStudy(request.study().withObjective(Objective.COST_EMISSION)));

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.solutions())
                .hasSize(50)
                .allSatisfy(point -> assertThat(point.cost()).isCloseTo(5000 - 40 * point.emission(), within(1e-2)));
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "10, 1e6"})
    void aLongHorizonInWindowsIsExactEvenWhenItsStoreRemembersForMonths(double seasonMw, double capacityMwh) {
        // Demand swings about 100 MW, by the hour and by the season. The store levels it all.
        double[] demandMw = IntStream.range(0, 480)
                .mapToDouble(t -> 100 + (t < 240 ? -seasonMw : seasonMw) + (t % 2 == 0 ? -10 : 10))
                .toArray();
        double flat = 480 * 0.1 * 100 * 100;

        Solution solution = optimum("{'case': {'demandMw': " + Arrays.toString(demandMw)
                + ", 'storage': [{'id': 'S', 'chargeMw': 30, 'dischargeMw': 30, 'initialMwh': 0, 'capacityMwh': "
                + capacityMwh
                + "}], 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 200, 'cost': {'quadratic': 0.1}}]}}");

        assertThat(solution.cost()).isCloseTo(flat, within(1e-6 * flat));
        assertThat(solution.periods().get(100).marginalPricePerMwh()).isCloseTo(0.2 * 100, within(1e-3));
    }

    @Test
    void theMilpAloneClosesTheTenUnitCommitment() {
        Request request = Examples.request("commit-10");
        Problem problem = Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));

        Answer answer = GeneralSolver.solve(problem, Goal.COST, new Effort(1e-6, 1, 1), Answer.UNKNOWN, Control.NONE);

        assertThat(answer.value()).isCloseTo(563_937.69, within(0.01));
        assertThat(answer.provenWithin(1e-6)).isTrue();
    }

    @Test
    void cancellingKeepsTheScheduleFoundSoFar() {
        AtomicBoolean found = new AtomicBoolean();
        Request request = Studies.example("dynamic-5x24", "{'case': {" + BATTERY.formatted("'initialMwh': 50") + "}}");

        StudyResult result = Study.run(request, new StudyListener() {
            @Override
            public boolean cancelled() {
                return found.get();
            }

            @Override
            public void progressed(Progress progress) {
                found.compareAndSet(false, progress.value() != null);
            }
        });

        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    private static Solution optimum(String json) {
        StudyResult result = Studies.run(json);
        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        return result.solutions().get(0);
    }
}
