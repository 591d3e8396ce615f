package dev.windlass.model.rules.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmRulesTest {
    private static Request read(int periods, String objective, String solver) {
        String json = """
                {'case': {'demandMw': %s, 'units': [
                  {'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}, 'emission': {'linear': 2}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}, 'emission': {'linear': 1}}]},
                 'study': {'objective': '%s', 'frontPoints': 5}, 'solver': {%s}}""".formatted(Collections.nCopies(periods, 50), objective, solver);
        return StrictReader.DEFAULT.readRequest(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | cost | 'algorithm':'nsga2' | /solver/algorithm | Choose auto, ga, pso or sqp.
            1 | cost-emission | 'algorithm':'ga' | /solver/algorithm | Choose auto, nsga2, nspso-ls, pso or sqp.
            1 | cost | 'populationSize':50 | /solver/populationSize | no setting of auto
            1 | cost | 'algorithm':'ga','paretoFraction':0.5 | /solver/paretoFraction | set algorithm to nsga2.
            1 | cost | 'algorithm':'ga','crossoverProbability':80 | /solver/crossoverProbability | from 0 to 1
            1 | cost | 'algorithm':'pso','populationSize':1 | /solver/populationSize | from 4
            1 | cost | 'algorithm':'pso','populationSize':5000 | /solver/populationSize | windlass.limits.population
            8784 | cost | 'algorithm':'pso' | /solver/populationSize | 100 by default, but over 2 units and 8,784 periods only 34 fit
            1 | cost | 'algorithm':'nsga','paretoFraction':0.5 | /solver/algorithm | nsga2
            1 | cost-emision | 'algorithm':'nsga2' | /study/objective | cost-emission
            """)
    void aRefusalNamesOneFieldAndItsFix(int periods, String objective, String solver, String pointer, String words) {
        List<Fault> faults = catchThrowableOfType(InvalidInputException.class, () -> read(periods, objective, solver))
                .faults();

        assertThat(faults).extracting(Fault::pointer).containsExactly(pointer);
        assertThat(faults.get(0).detail()).contains(words);
    }

    @Test
    void thePopulationThatARefusalNamesIsTaken() {
        assertThat(read(8784, "cost", "'algorithm':'pso','populationSize':34")
                        .solver()
                        .populationSize())
                .isEqualTo(34);
    }

    @Test
    void aSolverThatIsLeftOutHasTheSameDefaultsInJava() {
        assertThat(read(1, "cost", "").solver()).isEqualTo(SolverSettings.of(Algorithm.AUTO));
    }
}
