package dev.windlass.solver.internal.commitment.unit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.internal.curves.UnitShape;
import dev.windlass.testing.Examples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnderEstimateTest {
    private static final int SAMPLES = 997;
    private static final double ROUNDING = 1e-12;

    @ParameterizedTest
    @CsvSource({"valve-13, 0", "zones-15, 0", "ieee30, 1000", "dynamic-10x24, 3", "commit-10, 0"})
    void liesUnderTheCurveAndWithinItsErrorOfAConvexOne(String example, double emissionWeight) {
        for (Generator unit : Examples.problem(example).units()) {
            Curve curve = Goal.COST.plusEmission(emissionWeight).curve(unit);
            UnitShape shape = new UnitShape(unit, true);
            double size = (curve.value(unit.minMw()) + curve.value(unit.maxMw())) / 2;
            for (double error : new double[] {1e-2, 1e-6}) {
                UnderEstimate estimate = new UnderEstimate(shape, curve, error, 1 << 12);
                double least = Double.POSITIVE_INFINITY;
                double most = 0;
                for (int k = 0; k <= SAMPLES; k++) {
                    double mw = unit.zones().roundDown(unit.minMw() + (unit.maxMw() - unit.minMw()) * k / SAMPLES);
                    least = Math.min(least, (curve.value(mw) - estimate.at(mw)) / size);
                    most = Math.max(most, (curve.value(mw) - estimate.at(mw)) / size);
                }
                assertThat(least).isGreaterThan(-ROUNDING);
                assertThat(most).isLessThan(shape.costIsConvex() ? 2 * error : 1);
            }
        }
    }
}
