package dev.windlass.solver.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.json.Json;
import dev.windlass.study.Outcome;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.PriceKind;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Studies;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Every schedule here has passed the checker, or the study would have thrown. */
class GeneralPropertiesTest {
    private static final int CASES = 60;

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void noScheduleOnAGridBeatsTheBoundOrExistsInAnInfeasibleCase(boolean commitment, boolean curved) {
        int compared = 0;
        for (long seed = 0; seed < (commitment ? CASES / 2 : CASES); seed++) {
            Request request = TinyFleet.of(seed, commitment, curved);
            double best = GridSearch.best(request);

            StudyResult result = Studies.run(request);

            if (result.solutions().isEmpty()) {
                assertThat(best).as("seed %d", seed).isInfinite();
                assertThat(result.reasons()).as("seed %d", seed).isNotEmpty();
                continue;
            }
            Solution solution = result.solutions().get(0);
            double slack = 1e-6 + 1e-9 * Math.abs(solution.bound());
            assertThat(GridSearch.goal(request, solution.bound(), solution.bound(), solution.bound()))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(best + slack);
            if (request.dispatchCase().losses() == null) {
                assertThat(result.outcome()).as("seed %d", seed).isEqualTo(Outcome.OPTIMAL);
            }
            assertNothingIsBurnt(request.dispatchCase(), solution);
            compared += Double.isFinite(best) ? 1 : 0;
        }
        assertThat(compared).isGreaterThan(CASES / 6);
    }

    @Test
    void aDualPriceIsWhatALittleMoreDemandOrReserveCosts() {
        double moreMw = 1e-5;
        int compared = 0;
        for (long seed = 100; seed < 100 + CASES; seed++) {
            Request request = TinyFleet.of(seed, false, false);
            request = request.withStudy(request.study().withObjective(Objective.COST));
            List<Solution> solutions = Studies.run(request).solutions();
            if (solutions.isEmpty() || solutions.get(0).priceKind() != PriceKind.DUAL) {
                continue;
            }
            int t = (int) (seed % request.dispatchCase().periods());
            PeriodResult period = solutions.get(0).periods().get(t);
            boolean reserved = seed % 2 == 0 && period.reservePricePerMwh() != null;
            Double price = reserved ? period.reservePricePerMwh() : period.marginalPricePerMwh();

            List<Solution> raised = Studies.run(raise(request, reserved ? "reserveMw" : "demandMw", t, moreMw))
                    .solutions();

            assertThat(price == null).as("seed %d", seed).isEqualTo(raised.isEmpty());
            if (price != null) {
                double slope = (raised.get(0).cost() - solutions.get(0).cost())
                        / moreMw
                        / request.dispatchCase().periodHours();
                assertThat(price).as("seed %d", seed).isCloseTo(slope, within(1e-2 + 1e-4 * Math.abs(slope)));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(CASES / 4);
    }

    /** A store that charged and discharged at once would hold less than its net output leaves it. */
    private static void assertNothingIsBurnt(DispatchCase dispatchCase, Solution solution) {
        Storage store = dispatchCase.storage().get(0);
        double hours = dispatchCase.periodHours();
        double levelMwh = store.initialMwh();
        for (PeriodResult period : solution.periods()) {
            double mw = period.storageMw().get(0);
            double gainMw = mw > 0 ? -mw / store.dischargeEfficiency() : -mw * store.chargeEfficiency();
            double leastMwh = levelMwh * Math.pow(1 - store.lossPerHour(), hours) + hours * gainMw;
            levelMwh = period.storedMwh().get(0);
            assertThat(levelMwh).isGreaterThan(leastMwh - 1e-6);
        }
    }

    private static Request raise(Request request, String field, int t, double moreMw) {
        ObjectNode tree = Json.MAPPER.valueToTree(request);
        ArrayNode series = (ArrayNode) tree.get("case").get(field);
        series.set(t, series.get(t).asDouble() + moreMw);
        return Json.MAPPER.treeToValue(tree, Request.class);
    }
}
