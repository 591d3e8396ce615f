package dev.windlass.testing;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Large systems made from small ones. */
public final class Copies {
    private Copies() {}

    /** Copies the units and the first period's demand, and moves every cost coefficient by up to {@code spread} of itself. */
    public static DispatchCase of(DispatchCase source, int copies, double spread, long seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator moved = value -> value * (1 + spread * (2 * random.nextDouble() - 1));
        List<Unit> units = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (Unit unit : source.units()) {
                CostCurve cost = unit.cost();
                CostCurve other = new CostCurve(
                        moved.applyAsDouble(cost.constant()),
                        moved.applyAsDouble(cost.linear()),
                        moved.applyAsDouble(cost.quadratic()),
                        moved.applyAsDouble(cost.valveAmplitude()),
                        moved.applyAsDouble(cost.valveFrequency()),
                        cost.points());
                units.add(new Unit(
                        unit.id() + "." + copy,
                        unit.minMw(),
                        unit.maxMw(),
                        unit.rampUpMwPerHour(),
                        unit.rampDownMwPerHour(),
                        unit.initialMw(),
                        other,
                        unit.emission(),
                        unit.prohibitedZones(),
                        null));
            }
        }
        return new DispatchCase(
                Series.of(copies * source.demandMw().at(0)),
                source.periodMinutes(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                units,
                List.of(),
                List.of());
    }
}
