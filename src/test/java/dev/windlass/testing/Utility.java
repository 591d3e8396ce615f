package dev.windlass.testing;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Seeded systems of any size, grown from the ten-unit day: its units and its load shape, each moved a little at random. */
public record Utility(int units, int periods, boolean valvePoints, boolean losses) {
    private static final double SPREAD = 0.1;

    public Request request(long seed, SolverSettings solver) {
        Request day = Examples.request("dynamic-10x24");
        Random random = new Random(seed);
        List<Unit> source = day.dispatchCase().units();
        List<Unit> fleet = IntStream.range(0, units)
                .mapToObj(i -> vary(source.get(i % 10), "G" + (i + 1), random))
                .toList();
        double[] demand = new double[periods];
        double level = 0.95;
        for (int t = 0; t < periods; t++) {
            level = Math.max(0.88, Math.min(0.98, level + 0.005 * random.nextGaussian()));
            demand[t] = day.dispatchCase().demandMw().at(t % 24) * level * units / 10;
        }
        DispatchCase dispatchCase = new DispatchCase(
                Series.of(demand),
                60,
                null,
                null,
                null,
                null,
                null,
                null,
                losses ? spread(day.dispatchCase().losses()) : null,
                null,
                fleet,
                List.of(),
                List.of());
        return day.withCase(dispatchCase).withSolver(solver);
    }

    private Unit vary(Unit unit, String id, Random random) {
        DoubleUnaryOperator moved = value -> value * (1 + SPREAD * (2 * random.nextDouble() - 1));
        CostCurve cost = unit.cost();
        CostCurve other = new CostCurve(
                moved.applyAsDouble(cost.constant()),
                moved.applyAsDouble(cost.linear()),
                moved.applyAsDouble(cost.quadratic()),
                moved.applyAsDouble(valvePoints ? cost.valveAmplitude() : 0),
                moved.applyAsDouble(valvePoints ? cost.valveFrequency() : 0),
                null);
        return new Unit(
                id,
                unit.minMw(),
                unit.maxMw(),
                moved.applyAsDouble(unit.rampUpMwPerHour()),
                moved.applyAsDouble(unit.rampDownMwPerHour()),
                null,
                other,
                unit.emission(),
                List.of(),
                null);
    }

    /** A full matrix that loses about the same share of the output at any size. */
    private Losses spread(Losses source) {
        List<Vector> rows = IntStream.range(0, units)
                .mapToObj(i -> Vector.of(IntStream.range(0, units)
                        .mapToDouble(j -> source.b().get(i % 10).get(j % 10)
                                * (i / 10 == j / 10 ? 0.5 + 5.0 / units : 5.0 / units))
                        .toArray()))
                .toList();
        return new Losses(rows, null, 0);
    }
}
