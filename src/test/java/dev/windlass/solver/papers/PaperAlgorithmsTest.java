package dev.windlass.solver.papers;

import static dev.windlass.solver.papers.Trials.json;
import static dev.windlass.solver.papers.Trials.run;
import static dev.windlass.solver.papers.Trials.solver;
import static dev.windlass.solver.papers.Trials.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.StudySettings;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Examples;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every algorithm. */
class PaperAlgorithmsTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @CsvSource({
        "nsga2, cost-emission",
        "nspso-ls, profit-emission",
        "ga, cost",
        "pso, emission",
        "pso, cost-emission",
        "sqp, profit",
        "sqp, cost-emission"
    })
    private @interface EachAlgorithm {}

    private static SolverSettings brief(String algorithm, long seed) {
        return algorithm.equals("sqp")
                ? solver(algorithm, "'iterations':3", "'seed':" + seed)
                : solver(algorithm, "'iterations':10", "'populationSize':12", "'seed':" + seed);
    }

    private static StudySettings fewPoints(String objective) {
        return json(StudySettings.class, "'frontPoints':5,'objective':'" + objective + "'");
    }

    @EachAlgorithm
    void givesOnlyFeasibleSchedulesInOrderOnTightCases(String algorithm, String objective) {
        StudySettings study = fewPoints(objective);
        for (int seed = 0; seed < 24; seed++) {
            Planted planted = Planted.of(seed, 1 + seed % 7, 1 + seed % 5, 0.1);
            OperatingRules rules = new OperatingRules(
                    planted.rules().allowanceMw(), planted.rules().curtailment(), seed % 3 > 0);

            List<Evaluation> found = run(planted.dispatchCase(), rules, study, brief(algorithm, seed));

            assertThat(found).hasSizeBetween(1, study.objective().asksForFront() ? 5 : 1);
            for (int k = 1; k < found.size(); k++) {
                Evaluation before = found.get(k - 1);
                Evaluation after = found.get(k);
                assertThat(
                                study.objective().seeksProfit()
                                        ? before.profit() - after.profit()
                                        : after.cost() - before.cost())
                        .isPositive();
                assertThat(after.emission()).isLessThan(before.emission());
            }
        }
    }

    @EachAlgorithm
    void aSeedGivesOneAnswerWhateverRunsBeside(String algorithm, String objective) {
        Planted planted = Planted.of(4, 6, 4, 0.5);
        IntFunction<List<Evaluation>> seeded =
                seed -> run(planted.dispatchCase(), planted.rules(), fewPoints(objective), brief(algorithm, seed));
        List<List<Evaluation>> alone = IntStream.range(0, 4).mapToObj(seeded).toList();

        List<CompletableFuture<List<Evaluation>>> together = IntStream.range(0, 4)
                .mapToObj(seed ->
                        CompletableFuture.supplyAsync(() -> seeded.apply(seed), task -> new Thread(task).start()))
                .toList();

        assertThat(together.stream().map(CompletableFuture::join).toList()).isEqualTo(alone);
        assertThat(alone).doesNotHaveDuplicates();
    }

    @EachAlgorithm
    void aStopEndsTheSearchAtOnceAndKeepsTheBestReported(String algorithm, String objective) {
        Problem problem = Planted.of(4, 6, 4, 0.5).problem();
        List<Double> history = new ArrayList<>();
        AtomicInteger refusals = new AtomicInteger();
        Control control = new Control() {
            @Override
            public boolean stopped() {
                return history.size() >= 3 && refusals.incrementAndGet() > 0;
            }

            @Override
            public void report(double done, double value, double bound) {
                history.add(value);
            }
        };

        List<Dispatch> kept = PaperAlgorithms.solve(problem, study(objective), solver(algorithm), control);

        assertThat(refusals).hasValue(1);
        assertThat(history).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(problem.value(Goal.of(study(objective).objective()), kept.get(0)))
                .isCloseTo(history.get(2), withinPercentage(1e-7));
    }

    @EachAlgorithm
    void findsNothingWhereNothingIsFeasible(String algorithm, String objective) {
        for (String unit : List.of(
                "'rampUpMwPerHour':10",
                "'rampDownMwPerHour':10,'initialMw':300",
                "'prohibitedZones':[{'fromMw':85,'toMw':95}]")) {
            DispatchCase impossible = json(
                    DispatchCase.class,
                    "'demandMw':[20,90],'pricePerMwh':[9],'units':[{'id':'A','minMw':0,'maxMw':100,'cost':{'linear':1},"
                            + unit + "}]");

            assertThat(run(
                            impossible,
                            new OperatingRules(Series.of(0), true, true),
                            study(objective),
                            brief(algorithm, 1)))
                    .isEmpty();
        }
    }

    @EachAlgorithm
    void aFleetWithNoFreedomGivesItsOneSchedule(String algorithm, String objective) {
        DispatchCase fixed = json(
                DispatchCase.class,
                "'demandMw':[40],'pricePerMwh':[9],'units':[{'id':'A','minMw':40,'maxMw':40,'cost':{'points':[{'mw':40,'cost':7}]}}]");

        assertThat(run(fixed, new OperatingRules(Series.of(0), true, true), study(objective), brief(algorithm, 1)))
                .extracting(Evaluation::cost)
                .containsExactly(7.0);
    }

    @Test
    void effortScalesTheIterations() {
        List<Double> done = new ArrayList<>();
        PaperAlgorithms.solve(
                Examples.problem("valve-13"),
                study("cost"),
                solver("pso", "'iterations':40", "'effort':0.1"),
                new Control() {
                    @Override
                    public boolean stopped() {
                        return false;
                    }

                    @Override
                    public void report(double share, double value, double bound) {
                        done.add(share);
                    }
                });

        assertThat(done).containsExactly(0.0, 0.25, 0.5, 0.75, 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "nsga2, paretoFraction, 1",
        "nsga2, crossoverProbability, 0.1",
        "nsga2, mutationProbability, 1",
        "nspso-ls, localSearchSteps, 0",
        "nspso-ls, inertiaStart, 0.1",
        "pso, inertiaEnd, 0.9",
        "pso, cognitiveWeight, 1",
        "pso, socialWeight, 1",
        "pso, populationSize, 8"
    })
    void eachSettingChangesTheSearch(String algorithm, String field, String value) {
        assertThat(run(
                        "ten-unit-2000",
                        "cost-emission",
                        solver(algorithm, "'iterations':15", "'" + field + "':" + value)))
                .isNotEqualTo(run("ten-unit-2000", "cost-emission", solver(algorithm, "'iterations':15")));
    }
}
