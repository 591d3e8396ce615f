package dev.windlass.study.internal.remainder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.json.Json;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class RemainderTest {
    private static final int CASES = Integer.getInteger("remainder.cases", 30);

    /** As a client would post it, and so held to the request's rules. */
    private static Request remainder(Request request, Solution plan, int first) {
        return Studies.request(Json.MAPPER.writeValueAsString(Remainder.of(request, plan, first)));
    }

    private static Solution plan(Request request) {
        StudyResult result = Studies.run(request);
        assertThat(result.solutions())
                .as(result.outcome() + " " + result.reasons())
                .isNotEmpty();
        return result.solutions().get(0);
    }

    private static double costFrom(Solution plan, int first) {
        return plan.periods().stream()
                .skip(first)
                .mapToDouble(PeriodResult::cost)
                .sum();
    }

    @Test
    void solvedUnchangedItCostsWhatThePlansRemainingPeriodsDid() {
        int solved = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Request request = RandomDay.of(seed);
            for (Solution plan : Studies.run(request).solutions()) {
                int first = 1 + seed % (RandomDay.PERIODS - 1);
                assertThat(plan(remainder(request, plan, first)).cost())
                        .as("seed " + seed)
                        .isCloseTo(costFrom(plan, first), within((1e-6 + plan.gap()) * plan.cost()));
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(CASES / 2);
    }

    @Test
    void eachPointOfAFrontBecomesItsCostUnderItsRemainingEmission() {
        Request request = Studies.example(
                "ieee30",
                "{'case': {'demandMw': [200, 283, 250]}, 'study': {'objective': 'cost-emission', 'frontPoints': 4}}");

        for (Solution point : Studies.run(request).solutions()) {
            Request rest = remainder(request, point, 1);

            assertThat(rest.study().objective()).isEqualTo(Objective.COST);
            assertThat(plan(rest).cost()).isCloseTo(costFrom(point, 1), within(1e-4 * point.cost()));
        }
    }

    @Test
    void theStartMovesByElapsedTimeAcrossAClockChange() {
        Request request = Studies.request(Studies.twoUnits(
                "'demandMw': [10, 20, 30, 40], 'pricePerMwh': 7, 'startTime': '2026-03-29T00:00+01:00[Europe/Berlin]'",
                "",
                ""));
        Solution plan = plan(request);
        DispatchCase rest = remainder(request, plan, 2).dispatchCase();

        assertThat(rest.startTime()).isEqualTo("2026-03-29T03:00+02:00[Europe/Berlin]");
        assertThat(rest.demandMw()).isEqualTo(Series.of(30, 40));
        assertThat(rest.pricePerMwh()).isEqualTo(Series.of(7));
        assertThat(remainder(request, plan, 0)).isEqualTo(request);
    }

    @Test
    void aUnitThatWasOutReturnsAtItsMinimumPlusOneRamp() {
        Request request = Studies.request(
                Studies.twoUnits("'demandMw': [80, 80]", "'availableMw': [0, 100], 'rampUpMwPerHour': 15", "")
                        .replaceFirst("'minMw': 0", "'minMw': 30"));
        Solution plan = plan(request);
        PeriodResult first = plan(remainder(request, plan, 1)).periods().get(0);

        assertThat(first.unitsMw().get(0)).isCloseTo(45, within(1e-6));
        assertThat(first.headroomMw()).isCloseTo(plan.periods().get(1).headroomMw(), within(1e-6));
    }

    @Test
    void withoutRampsTheStopLimitStillHolds() {
        Request request = Studies.request("""
                {'case': {'demandMw': [100, 10], 'units': [
                  {'id': 'A', 'minMw': 10, 'maxMw': 100, 'cost': {'constant': 600, 'linear': 10},
                   'commitment': {'initiallyOn': true, 'stopLimitMw': 20}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}}]}, 'study': {'ramps': false}}""");

        assertThat(plan(remainder(request, plan(request), 1)).cost()).isCloseTo(700, within(1e-3));
    }

    @Test
    void aHairOfRoundingIsNotCarriedOver() {
        Request request = Studies.request(Studies.twoUnits(
                "'demandMw': [10, 150], 'storage': [{'id': 'S', 'chargeMw': 50, 'dischargeMw': 50, 'capacityMwh': 20, 'initialMwh': 0}]",
                "'rampUpMwPerHour': 5",
                ""));
        ObjectNode plan = Json.MAPPER.valueToTree(plan(request));
        plan.withArray("/periods/0/storedMwh").set(0, 20.000004);
        plan.withArray("/periods/0/unitsMw").set(0, 29.999996).set(1, -4e-6);
        DispatchCase rest = remainder(request, Json.MAPPER.treeToValue(plan, Solution.class), 1)
                .dispatchCase();

        assertThat(rest.storage().get(0).initialMwh()).isEqualTo(20);
        assertThat(rest.storage().get(0).finalMwh()).isZero();
        assertThat(rest.units().get(0).initialMw()).isCloseTo(30, within(1e-9));
        assertThat(rest.units().get(1).initialMw()).isZero();
    }
}
