package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.FrontPoint;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

class CheckedPointTest {
    private static final Request REQUEST = Studies.request(Studies.twoUnits("'demandMw': [50]", "", ""));
    private static final OperatingRules RULES = OperatingRules.of(REQUEST.study(), Series.of(0));
    private static final Problem PROBLEM = Problem.of(REQUEST.dispatchCase(), RULES);

    @Test
    void aScheduleThatFailsTheCheckerFailsTheStudy() {
        assertThatThrownBy(() -> CheckedPoint.of(REQUEST, RULES, PROBLEM, point(49.99), 400))
                .hasMessageContaining("Period 1 supplies 49.99 MW");
    }

    @Test
    void soDoesABoundThatItsOwnScheduleBeats() {
        assertThatThrownBy(() -> CheckedPoint.of(REQUEST, RULES, PROBLEM, point(50), 501))
                .hasMessageContaining("contradicts");
    }

    @Test
    void theFiguresAreTheEvaluatorsAndNotTheSolvers() {
        assertThat(CheckedPoint.of(REQUEST, RULES, PROBLEM, point(50), 400).gap())
                .isEqualTo(0.2);
    }

    private static FrontPoint point(double mw) {
        return new FrontPoint(new Dispatch(new double[][] {{mw, 0}}, new double[1]), 400, 0, 400);
    }
}
