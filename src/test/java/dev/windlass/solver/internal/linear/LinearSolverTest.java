package dev.windlass.solver.internal.linear;

import static dev.windlass.solver.internal.linear.Models.EXACT;
import static dev.windlass.solver.internal.linear.Models.INFINITY;
import static dev.windlass.solver.internal.linear.Models.NEVER;
import static dev.windlass.solver.internal.linear.Models.NO_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.internal.linear.LinearSolution.Status;
import dev.windlass.solver.internal.linear.LinearSolver.Budget;
import dev.windlass.solver.internal.linear.LinearSolver.Shift;
import dev.windlass.solver.internal.linear.LinearSolver.Watcher;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearSolverTest {
    private final LinearSolver solver = LinearSolver.highs();

    @Test
    void loadsTheCheapestUnitFirstAndPricesAtTheMarginalOne() {
        LinearSolution solution = solver.solve(Models.meritOrder(150), null, NEVER);

        assertThat(solution.status).isEqualTo(Status.OPTIMAL);
        assertThat(solution.values).containsExactly(100, 50, 0);
        assertThat(solution.duals).containsExactly(20);
        assertThat(solution.objective).isEqualTo(2005).isEqualTo(solution.bound);
        assertThat(solution.basis.columns).containsExactly(Basis.AT_HIGH, Basis.BASIC, Basis.AT_LOW);
    }

    @Test
    void aDualIsTheSlopeInTheBoundThatHolds() {
        LinearModel model = Models.meritOrder(150);
        model.add(model.addRow(-INFINITY, 80), 0, 1);
        model.add(model.addRow(10, INFINITY), 2, 1);

        assertThat(solver.solve(model, null, NEVER).duals).containsExactly(20, -10, 10);
    }

    @Test
    void entriesAtOnePlaceAddUpInAnyOrder() {
        LinearModel model = Models.meritOrder(150);
        model.add(0, 2, 1.5);
        model.add(0, 0, -1);
        model.add(0, 2, 1.5);

        assertThat(solver.solve(model, null, NEVER).values).containsExactly(0, 0, 37.5);
    }

    @Test
    void keepsATinyCoefficientBesideAHugeValue() {
        LinearModel model = Models.meritOrder(150);
        model.add(0, model.addColumn(0, 1e11, 1e11), 1e-10);

        assertThat(solver.solve(model, null, NEVER).objective).isCloseTo(1805, within(1e-6));
    }

    @Test
    void tellsInfeasibleFromUnbounded() {
        LinearModel unbounded = Models.meritOrder(150);
        unbounded.addColumn(-1, 0, INFINITY);
        unbounded.addBinary(1);
        LinearModel crossed = Models.meritOrder(150);
        crossed.setColumnBounds(0, 2, 1);

        assertThat(solver.solve(Models.meritOrder(300.001), null, NEVER).status).isEqualTo(Status.INFEASIBLE);
        assertThat(solver.solve(crossed, null, NEVER).status).isEqualTo(Status.INFEASIBLE);
        for (LinearSolution solution : List.of(solver.solve(unbounded, null, NEVER), search(unbounded, NO_START))) {
            assertThat(solution.status).isEqualTo(Status.UNFINISHED);
            assertThat(solution.bound).isEqualTo(-INFINITY);
        }
    }

    @Test
    void aMissOfRoundingSizeIsNotInfeasible() {
        assertThat(solver.solve(Models.meritOrder(300 + 2e-8), null, NEVER).status)
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void solvesModelsWithoutRowsOrColumns() {
        LinearModel model = new LinearModel();
        model.addOffset(3);
        assertThat(solver.solve(model, null, NEVER).objective).isEqualTo(3);
        assertThat(search(model, NO_START).values).isEmpty();

        LinearModel noRows = model.copy();
        noRows.addColumn(-2, 0, 4);
        noRows.addBinary(-1);
        assertThat(solver.solve(noRows, new Basis(new byte[2], new byte[0]), NEVER).objective)
                .isEqualTo(-6);
        assertThat(search(noRows, NO_START).bound).isEqualTo(-6);

        model.addRow(-1, 1);
        assertThat(solver.solve(model, null, NEVER).duals).containsExactly(0);
        assertThat(solver.solveShifted(model, List.of(shift(0.5), shift(2)), NEVER))
                .containsExactly(3, INFINITY);
        model.addRow(1, 2);
        assertThat(solver.solve(model, null, NEVER).status).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void refusesNaNWhereverItIs() {
        List<LinearModel> models = List.of(
                Models.meritOrder(Double.NaN),
                Models.meritOrder(1),
                Models.meritOrder(1),
                Models.meritOrder(1),
                Models.meritOrder(1));
        models.get(1).addCost(1, Double.NaN);
        models.get(2).add(0, 1, Double.NaN);
        models.get(3).setColumnBounds(1, 0, Double.NaN);
        models.get(4).addOffset(Double.NaN);

        for (LinearModel model : models) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> solver.solve(model, null, NEVER))
                    .withMessageContaining("NaN");
        }
    }

    @Test
    void aStartBasisSavesPivotsAfterARowIsAdded() {
        LinearModel model = Models.ramping(100, 1);
        LinearSolution first = solver.solve(model, null, NEVER);
        assertThat(solver.solve(model, first.basis, NEVER).iterations).isZero();

        model.add(model.addRow(-INFINITY, first.values[500] - 5), 500, 1);
        LinearSolution cold = solver.solve(model, null, NEVER);
        LinearSolution warm = solver.solve(model, first.basis, NEVER);

        assertThat(warm.objective).isCloseTo(cold.objective, within(1e-6)).isGreaterThan(first.objective);
        assertThat(warm.iterations).isLessThan(cold.iterations / 10);
    }

    @Test
    void anyBasisAtAllLeadsToTheOptimum() {
        LinearModel model = Models.ramping(12, 2);
        model.add(0, model.addColumn(15, -INFINITY, INFINITY), 1);
        double optimum = solver.solve(model, null, NEVER).objective;
        Random random = new Random(3);

        for (int trial = 0; trial <= 40; trial++) {
            Basis basis = new Basis(new byte[model.columns()], new byte[model.rows()]);
            for (byte[] statuses : List.of(basis.columns, basis.rows)) {
                for (int i = 0; i < statuses.length; i++) {
                    byte bound = random.nextBoolean() ? Basis.AT_LOW : Basis.AT_HIGH;
                    statuses[i] = random.nextInt(40) < trial ? Basis.BASIC : bound;
                }
            }
            assertThat(solver.solve(model, basis, NEVER).objective).isCloseTo(optimum, within(1e-6));
        }
    }

    @Test
    void appliesEachShiftAlone() {
        Shift twice = new Shift(new int[] {0, 0}, new double[] {30, 30});
        List<Shift> shifts = List.of(shift(1), shift(200), shift(-60), twice, shift(0));

        assertThat(solver.solveShifted(Models.meritOrder(150), shifts, NEVER))
                .containsExactly(2025, INFINITY, 905, 3305, 2005);
    }

    @Test
    void aSearchWithoutIntegersProvesItsOptimum() {
        LinearSolution solution = search(Models.meritOrder(150), NO_START);

        assertThat(solution.status).isEqualTo(Status.OPTIMAL);
        assertThat(solution.bound).isEqualTo(2005).isEqualTo(solution.objective);
    }

    @Test
    void aSearchAgreesWithEnumerationFromAnyStart() {
        Random random = new Random(4);
        int infeasible = 0;
        for (int trial = 0; trial < 60; trial++) {
            LinearModel model = randomBinaryModel(random);
            double least = leastByEnumeration(model);
            double[] start =
                    random.doubles(trial % 2 == 0 ? 0 : model.columns()).toArray();

            LinearSolution solution = search(model, start);

            if (least == INFINITY) {
                infeasible++;
                assertThat(solution.status).isEqualTo(Status.INFEASIBLE);
            } else {
                assertThat(solution.status).isEqualTo(Status.OPTIMAL);
                assertThat(solution.objective).isCloseTo(least, within(1e-6));
                assertThat(solution.bound).isCloseTo(least, within(1e-6));
            }
        }
        assertThat(infeasible).isBetween(5, 55);
    }

    @Test
    void completesAStartOfWhichOnlyTheIntegersAreRight() {
        LinearModel model = Models.marketSplit(6);
        double[] start = new double[model.columns()];
        Arrays.fill(start, 0, 25, 1);
        double[] misses = model.rowSums(start);
        Arrays.setAll(misses, row -> Math.abs(misses[row] - model.rowLow(row)));

        LinearSolution solution = solver.search(model, start, new Budget(0, 0, 0), Watcher.NONE, NEVER);

        assertThat(solution.status).isEqualTo(Status.UNFINISHED);
        assertThat(solution.objective)
                .isLessThanOrEqualTo(7 + Arrays.stream(misses).sum());
        assertThat(solution.bound).isLessThanOrEqualTo(7);
    }

    private LinearSolution search(LinearModel model, double[] start) {
        return solver.search(model, start, EXACT, Watcher.NONE, NEVER);
    }

    private static Shift shift(double amount) {
        return new Shift(new int[] {0}, new double[] {amount});
    }

    private static LinearModel randomBinaryModel(Random random) {
        LinearModel model = new LinearModel();
        model.addOffset(random.nextInt(100));
        for (int column = 0; column < 8; column++) {
            model.addBinary((random.nextInt(7) - 3) * Math.pow(100, random.nextInt(4) - 1));
        }
        for (int row = 0; row < 3; row++) {
            int low = random.nextInt(12) - 4;
            model.addRow(low, low + random.nextInt(4));
            for (int k = 0; k < 8; k++) {
                model.add(row, random.nextInt(8), random.nextInt(11) - 4);
            }
        }
        return model;
    }

    private static double leastByEnumeration(LinearModel model) {
        double least = INFINITY;
        for (int chosen = 0; chosen < 1 << model.columns(); chosen++) {
            double[] x = new double[model.columns()];
            double objective = model.offset();
            for (int column = 0; column < x.length; column++) {
                x[column] = (chosen >> column) & 1;
                objective += model.cost(column) * x[column];
            }
            double[] sums = model.rowSums(x);
            boolean feasible = true;
            for (int row = 0; row < sums.length; row++) {
                feasible &= sums[row] >= model.rowLow(row) && sums[row] <= model.rowHigh(row);
            }
            least = feasible ? Math.min(least, objective) : least;
        }
        return least;
    }
}
