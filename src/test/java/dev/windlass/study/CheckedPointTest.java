package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.Dispatch;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

class CheckedPointTest {
    private static final Request REQUEST = Studies.request(Studies.twoUnits("'demandMw': [50]", "", ""));
    private static final OperatingRules RULES = OperatingRules.of(REQUEST.study(), Series.of(0));

    @Test
    void aScheduleThatFailsTheCheckerFailsTheStudy() {
        assertThatThrownBy(() -> checked(49.99, 400)).hasMessageContaining("Period 1 supplies 49.99 MW");
    }

    @Test
    void soDoesABoundThatItsOwnScheduleBeats() {
        assertThatThrownBy(() -> checked(50, 500.001)).hasMessageContaining("contradicts");
        assertThat(checked(50, 500.00001).gap()).isZero();
    }

    @Test
    void theFiguresAreTheEvaluatorsAndNotTheSolvers() {
        assertThat(checked(50, 400).gap()).isEqualTo(0.2);
    }

    private static CheckedPoint checked(double mw, double bound) {
        Dispatch dispatch = new Dispatch(new double[][] {{mw, 0}}, new double[1]);
        return CheckedPoint.of(
                REQUEST, dispatch, Review.of(REQUEST.dispatchCase(), RULES, dispatch.toSchedule()), bound);
    }
}
