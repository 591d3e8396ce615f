package dev.windlass.solver.internal.commitment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Vector;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.Store;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StorePlannerTest {
    private static final double ROUNDING = 1e-6;
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Charging and discharging at once never pays while energy is worth more than headroom, nor where a direction is fixed. */
    @Test
    void findsTheOptimumOfTheStoresLinearProgramme() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Problem problem = problem(random);
            Tariff tariff = new Tariff(1, problem.periodCount());
            Fixing fixing = Fixing.FREE;
            for (int t = 0; t < problem.periodCount(); t++) {
                tariff.reserve[t] = pick(random, 0, 0, 3, 20) * random.nextDouble();
                tariff.energy[0][t] = pick(random, 0, 10, random.nextDouble(-10, 50));
                fixing = tariff.energy[0][t] < tariff.reserve[t] ? fixing.with(t, random.nextBoolean()) : fixing;
            }
            StorePlant plant = new StorePlant(problem, 0, 0, new Valuation(Goal.COST, problem.hours(), 1, 0, false));
            Plan plan = new StorePlanner(problem.periodCount()).cheapest(plant, fixing, tariff, NONE);
            LinearSolution best = LinearSolver.highs().solve(programme(problem, tariff, fixing), null, () -> false);
            assertThat(plan != null).as("seed " + seed).isEqualTo(best.status == LinearSolution.Status.OPTIMAL);
            if (plan != null) {
                assertThat(tariff.netCost(plant, plan)).as("seed " + seed).isCloseTo(best.objective, within(ROUNDING));
                assertThat(fixing.allows(plan)).as("seed " + seed).isTrue();
            }
        }
    }

    private static Problem problem(Random random) {
        double capacity = pick(random, 10, 100, 100);
        Store store = new Store(
                pick(random, 0, 20, 35),
                pick(random, 0, 20, 45, 45),
                capacity * pick(random, 0, 0.1),
                capacity,
                capacity * pick(random, 0.1, 0.6, 1),
                capacity * pick(random, 0, 0.5, 1),
                pick(random, 1, 0.8),
                pick(random, 1, 0.7),
                pick(random, 1, 1, 1, 0.95, 0.95, 0),
                pick(random, 0, 2),
                pick(random, NONE, NONE, 0, 12, 50));
        double inflowMw = pick(random, 0, 30);
        Vector none = Vector.of();
        List<Period> periods = Stream.generate(() -> Vector.of(inflowMw * pick(random, 0, random.nextDouble())))
                .limit(1 + random.nextInt(12))
                .map(inflow -> new Period(
                        0, 0, 0, 0, NONE, new Conditions(UnitLimits.NONE, 0, inflow, none, none, none, NONE, null)))
                .toList();
        return new Problem(List.of(), periods, pick(random, 1, 0.25, 2), LossModel.of(null, 0), NONE)
                .withStores(List.of(store));
    }

    private static LinearModel programme(Problem problem, Tariff tariff, Fixing fixing) {
        Store store = problem.stores().get(0);
        double hours = problem.hours();
        LinearModel model = new LinearModel();
        int before = model.addColumn(0, store.initialMwh(), store.initialMwh());
        for (int t = 0; t < problem.periodCount(); t++) {
            double price = tariff.energy[0][t];
            double least = Math.max(store.minMwh(), t + 1 == problem.periodCount() ? store.finalMwh() : 0);
            int charge = model.addColumn(price, 0, fixing.on().get(t) ? 0 : store.chargeMw());
            int discharge = model.addColumn(
                    hours * store.costPerMwh() - price, 0, fixing.off().get(t) ? 0 : store.dischargeMw());
            int headroom = model.addColumn(-tariff.reserve[t], 0, store.maxReserveMw());
            int stored = model.addColumn(0, least, store.capacityMwh());
            int energy = model.addRow(
                    0, hours * problem.period(t).conditions().inflowMw().get(0));
            model.add(energy, stored, 1);
            model.add(energy, before, -store.retention());
            model.add(energy, charge, -hours * store.chargeEfficiency());
            model.add(energy, discharge, hours / store.dischargeEfficiency());
            int power = model.addRow(-NONE, store.dischargeMw());
            model.add(power, headroom, 1);
            model.add(power, discharge, 1);
            model.add(power, charge, -1);
            int backing = model.addRow(store.minMwh(), NONE);
            model.add(backing, stored, 1);
            model.add(backing, headroom, -hours / store.dischargeEfficiency());
            before = stored;
        }
        return model;
    }

    private static double pick(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
