package dev.windlass.solver.internal.commitment.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.solver.Goal;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnitPlannerTest {
    private static final double ROUNDING = 1e-9;

    @Test
    void findsTheBestOfAllPlansThatKeepTheRules() {
        int planned = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            EnumeratedUnit rules = new EnumeratedUnit(random);
            ThermalUnit unit =
                    new ThermalUnit(rules.problem(), 0, 0, 0, new Valuation(Goal.COST, rules.hours, 1, 0, true));
            UnitPlanner planner = new UnitPlanner(rules.periods);
            for (int trial = 0; trial < 3; trial++) {
                Tariff tariff = rules.randomTariff(random);
                Fixing fixed = trial == 2
                        ? Fixing.FREE.with(random.nextInt(rules.periods), random.nextBoolean())
                        : Fixing.FREE;
                Fixing fixing = unit.ownFixing();
                for (int t = 0; t < rules.periods; t++) {
                    fixing = fixed.on().get(t) || fixed.off().get(t)
                            ? fixing.with(t, fixed.on().get(t))
                            : fixing;
                }
                double best = rules.leastNetCost(tariff, fixed);
                Plan plan = planner.cheapest(unit, fixing, tariff, Double.POSITIVE_INFINITY);
                String name = "seed " + seed + ", trial " + trial;
                assertThat(plan == null).as(name).isEqualTo(best == Double.POSITIVE_INFINITY);
                if (plan != null) {
                    planned++;
                    assertThat(tariff.netCost(unit, plan)).as(name).isCloseTo(best, within(ROUNDING));
                    assertThat(rules.netCost(plan, tariff, fixed)).as(name).isCloseTo(best, within(ROUNDING));
                    assertThat(planner.cheapest(unit, fixing, tariff, best + ROUNDING))
                            .as(name)
                            .isNotNull();
                    assertThat(planner.cheapest(unit, fixing, tariff, best - ROUNDING))
                            .as(name)
                            .isNull();
                }
            }
        }
        assertThat(planned).isGreaterThan(5000);
    }
}
