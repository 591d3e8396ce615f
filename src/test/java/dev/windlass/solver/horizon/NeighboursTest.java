package dev.windlass.solver.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.front.Neighbours;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    private final Request request = Studies.request(Studies.twoUnits(
            "'demandMw': [100, 100], 'emissionCapPerHour': 500",
            "'emission': {'linear': 2}",
            "'emission': {'linear': 1}"));
    private final Problem problem =
            Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
    private final Neighbours neighbours = new Neighbours();

    @Test
    void aSolveStartsFromTheBestPeriodsOfTheOthers() {
        neighbours.add(priced(0), new Dispatch(new double[][] {{100, 0}, {0, 100}}, new double[2]));
        neighbours.add(priced(0), new Dispatch(new double[][] {{0, 100}, {100, 0}}, new double[2]));

        // A MWh from A costs 10 + 2·price, and one from B 50 + price.
        assertThat(neighbours.splice(priced(10), multipliers(0, 0)).value()).isEqualTo(200 * 30);
        assertThat(neighbours.splice(priced(100), multipliers(0, 0)).value()).isEqualTo(200 * 150);
    }

    @Test
    void aClimbStartsBetweenItsNeighboursAndNeverPaysForEmissionUnderACap() {
        neighbours.addClimb(priced(0), multipliers(10, 5), multipliers(14, 0));
        neighbours.addClimb(priced(4), multipliers(18, 5), multipliers(18, 0));

        Multipliers start = neighbours.startOfClimb(priced(1), multipliers(12, 1));

        assertThat(start.balance[0]).isEqualTo(12 + 0.75 * 4);
        assertThat(start.hourlyCap[0]).isZero();
    }

    private Horizon priced(double emissionPrice) {
        return Horizon.of(problem, Goal.COST.plusEmission(emissionPrice), Control.NONE);
    }

    private static Multipliers multipliers(double balance, double cap) {
        Multipliers multipliers = new Multipliers(2, 2);
        multipliers.balance[0] = balance;
        multipliers.hourlyCap[0] = cap;
        return multipliers;
    }
}
