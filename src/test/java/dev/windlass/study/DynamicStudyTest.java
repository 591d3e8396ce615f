package dev.windlass.study;

import static dev.windlass.testing.Studies.example;
import static dev.windlass.testing.Studies.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Request;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference figures are from a MILP solver with a local polish, or are the best schedules published. */
class DynamicStudyTest {

    @ParameterizedTest
    @CsvSource({
        "dynamic-wind-10h, 794400, 794142.79, 0.004",
        "dynamic-10x24, 2464000, 2463307.29, 0.0025",
        "dynamic-5x24, 43084, 43016.66, 0.02"
    })
    void comesCloseToTheBestKnownSchedule(String name, double atMost, double bestKnown, double gap) {
        StudyResult result = run(Examples.request(name));

        Solution solution = result.solutions().get(0);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
        assertThat(result.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(solution.cost()).isLessThan(atMost);
        assertThat(solution.bound()).isLessThan(bestKnown);
        assertThat(solution.gap()).isLessThan(gap);
        assertThat(solution.priceKind()).isEqualTo(PriceKind.LOCAL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "dynamic-wind-10h | {'study': {'ramps': false}} | 787697.16 | 2e-5",
                "dynamic-10x24 | {'study': {'objective': 'emission'}} | 291816.089 | 2e-6",
                "profit-24h-wind | {'study': {'objective': 'profit'}} | 27848294.7 | 2e-5",
                "profit-24h-as-computed | {'study': {'objective': 'cost'}, 'case': {'emissionCapTotal': 27859.911}} | 699387.2736 | 2e-6",
                "two-farms-1800 | {'study': {'objective': 'cost'}} | 94266.31015 | 5e-5",
                "ten-unit-2000-wind | {'study': {'objective': 'cost', 'shortfallProbability': 0.2}} | 110308.0172 | 5e-6"
            })
    void provesTheKnownOptimum(String name, String changes, double optimum, double share) {
        StudyResult result = run(example(name, changes));

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.stopReason()).isEqualTo(StopReason.PROVEN);
        assertThat(result.solutions().get(0).bound()).isCloseTo(optimum, within(share * optimum));
    }

    @Test
    void theNumberOfCoresDoesNotChangeTheAnswer() {
        Request request = example("dynamic-wind-10h", "{'solver': {'effort': 0.05, 'seed': 7}}");

        assertThat(onThreads(5, request)).isEqualTo(onThreads(1, request));
    }

    @Test
    void cancellingKeepsTheBestScheduleThatWasReported() {
        List<Progress> seen = Collections.synchronizedList(new ArrayList<>());
        AtomicBoolean cancelled = new AtomicBoolean();
        Request endless = example("dynamic-10x24", "{'solver': {'effort': 100}}");

        StudyResult result = Study.run(endless, new StudyListener() {
            @Override
            public boolean cancelled() {
                return cancelled.get();
            }

            @Override
            public void progressed(Progress progress) {
                seen.add(progress);
                cancelled.compareAndSet(false, progress.value() != null);
            }
        });

        Progress last = seen.get(seen.size() - 1);
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.outcome()).isEqualTo(Outcome.FEASIBLE);
        assertThat(result.solutions().get(0).cost()).isCloseTo(last.value(), within(1e-3));
        assertThat(result.solutions().get(0).bound()).isCloseTo(last.bound(), within(1e-3));
    }

    @Test
    void aStudyStoppedBeforeAnyScheduleIsUnsolved() {
        StudyResult result = Study.run(Examples.request("dynamic-wind-10h"), () -> true);

        assertThat(result.outcome()).isEqualTo(Outcome.UNSOLVED);
        assertThat(result.solutions()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("none was proven impossible"));
    }

    @Test
    void aZoneWiderThanTheRampKeepsAUnitOnItsSide() {
        String stuck =
                "'rampUpMwPerHour': 20, 'rampDownMwPerHour': 20, 'initialMw': 10, 'prohibitedZones': [{'fromMw': 30, 'toMw': 60}]";

        StudyResult result = run(Studies.twoUnits("'demandMw': [90, 90, 90]", stuck, ""));

        assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(result.solutions().get(0).cost()).isCloseTo(3 * (30 * 10 + 60 * 50), within(1e-6));
    }

    private static List<Solution> onThreads(int threads, Request request) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> run(request).solutions()).join();
        } finally {
            pool.shutdown();
        }
    }
}
