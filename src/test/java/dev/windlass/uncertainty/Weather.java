package dev.windlass.uncertainty;

import dev.windlass.model.CompromiseRule;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Builds cases that have renewables alone. */
public final class Weather {
    private final List<WindFarm> farms = new ArrayList<>();
    private final List<SolarPlant> plants = new ArrayList<>();
    private ToDoubleBiFunction<Integer, Integer> correlation;
    private int periods = 1;

    /** Sources of everyday sizes, with different weather in each period. */
    public static Weather random(long seed, int farms, int plants, int periods) {
        Random random = new Random(seed);
        Weather weather = new Weather().periods(periods);
        for (int i = 0; i < farms; i++) {
            weather.with(new WindFarm(
                    "W" + i,
                    random.nextDouble(50, 250),
                    random.nextDouble(3, 4),
                    random.nextDouble(12, 15),
                    25,
                    Series.of(random.doubles(periods, 1.6, 2.6).toArray()),
                    Series.of(random.doubles(periods, 6, 13).toArray())));
        }
        for (int i = 0; i < plants; i++) {
            weather.with(SolarPlant.of(
                    "S" + i,
                    Series.of(random.doubles(periods, 20, 150).toArray()),
                    Series.of(random.doubles(periods, 0.7, 6).toArray()),
                    Series.of(random.doubles(periods, 0.7, 6).toArray())));
        }
        return weather;
    }

    public static StudySettings chance(double probability) {
        return new StudySettings(
                Objective.COST, RenewablePolicy.CHANCE, probability, null, true, 50, CompromiseRule.FUZZY);
    }

    public static StudySettings expected() {
        return new StudySettings(Objective.COST, RenewablePolicy.EXPECTED, null, null, true, 50, CompromiseRule.FUZZY);
    }

    public Weather periods(int count) {
        periods = count;
        return this;
    }

    /** With the speeds and the weather of Elshahed et al. 2013. */
    public Weather farm(double ratedMw) {
        return farm(ratedMw, 1.7, 15);
    }

    public Weather farm(double ratedMw, double shape, double scale) {
        return with(new WindFarm("W" + farms.size(), ratedMw, 5, 15, 45, Series.of(shape), Series.of(scale)));
    }

    public Weather plant(double peakMw, double alpha, double beta) {
        return with(SolarPlant.of("S" + plants.size(), Series.of(peakMw), Series.of(alpha), Series.of(beta)));
    }

    public Weather with(WindFarm farm) {
        farms.add(farm);
        return this;
    }

    public Weather with(SolarPlant plant) {
        plants.add(plant);
        return this;
    }

    public Weather correlated(double everyPair) {
        return correlated((i, j) -> everyPair);
    }

    public Weather correlated(ToDoubleBiFunction<Integer, Integer> offDiagonal) {
        correlation = offDiagonal;
        return this;
    }

    public DispatchCase build() {
        int size = farms.size() + plants.size();
        List<Vector> rows = correlation == null
                ? null
                : IntStream.range(0, size)
                        .mapToObj(i -> Vector.of(IntStream.range(0, size)
                                .mapToDouble(j -> i == j ? 1 : correlation.applyAsDouble(i, j))
                                .toArray()))
                        .toList();
        return new DispatchCase(
                Series.of(new double[periods]),
                60,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                rows,
                List.of(),
                farms,
                plants);
    }

    public Allowances allowances(double probability) {
        return Allowances.of(build(), chance(probability), () -> false);
    }

    public double allowanceMw(double probability) {
        return allowances(probability).allowanceMw().at(0);
    }
}
