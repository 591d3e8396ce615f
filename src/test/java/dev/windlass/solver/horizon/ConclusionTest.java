package dev.windlass.solver.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

class ConclusionTest {
    @Test
    void aFalseBoundIsLeftForTheCheckerToSee() {
        assertThat(answer(200, 6000.01).bound()).isEqualTo(6000.01);
        assertThat(answer(200, Double.POSITIVE_INFINITY).bound()).isInfinite();
        assertThat(answer(200 + 1e-7, 7000).bound()).isEqualTo(7000);
    }

    @Test
    void aScheduleThatIsShortWithinTheToleranceMayUndercutATrueBound() {
        assertThat(answer(200 + 1e-7, 6000 + 5e-6).bound()).isEqualTo(6000);
    }

    /** Both units run at 100 MW, for 6,000. */
    private static Answer answer(double demandMw, double bound) {
        Request request = Studies.request(Studies.twoUnits("'demandMw': [" + demandMw + "]", "", ""));
        Problem problem = Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
        Horizon horizon = Horizon.of(problem, Goal.COST, Control.NONE);
        Incumbent incumbent = new Incumbent(0, 1, Control.NONE);
        incumbent.offer(Plan.of(horizon, new Dispatch(new double[][] {{100, 100}}, new double[1])));
        incumbent.raise(bound);
        return Conclusion.of(horizon, incumbent);
    }
}
