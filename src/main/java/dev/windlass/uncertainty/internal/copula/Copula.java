package dev.windlass.uncertainty.internal.copula;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.uncertainty.internal.copula.CopulaLines.Depth;
import dev.windlass.uncertainty.internal.source.ForecastSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case's Gaussian copula, with the samples of it that the periods share. */
public final class Copula {
    /** Irradiance spreads over about half as much of its range as wind power does. */
    private static final double SOLAR_WEIGHT = 0.5;

    private record Purpose(int sources, Depth depth) {}

    private final double[][] correlation;
    private final int windFarms;
    private final double[] sizes;
    private final Map<Integer, CopulaAxes> axes = new ConcurrentHashMap<>();
    private final Map<Purpose, CopulaLines> samples = new ConcurrentHashMap<>();

    public Copula(DispatchCase dispatchCase, List<Vector> rows) {
        correlation = rows.stream().map(Vector::toArray).toArray(double[][]::new);
        windFarms = dispatchCase.windFarms().size();
        int periods = dispatchCase.periods();
        sizes = Stream.of(
                        dispatchCase.windFarms().stream().mapToDouble(farm -> farm.ratedMw()),
                        dispatchCase.solarPlants().stream()
                                .mapToDouble(plant -> SOLAR_WEIGHT * highestPeakMw(plant, periods)),
                        dispatchCase.forecasts().stream().mapToDouble(forecast -> usualSpreadMw(forecast, periods)))
                .flatMapToDouble(kind -> kind)
                .toArray();
    }

    /** Whether any two of these sources are correlated. */
    public boolean joins(int[] sources) {
        return Arrays.stream(sources)
                .anyMatch(i -> Arrays.stream(sources).anyMatch(j -> i != j && correlation[i][j] != 0));
    }

    /** Lines that cover these sources, given in rising order. Nights have their own, aligned with the wind alone. */
    CopulaLines lines(int[] sources, Depth depth) {
        int covered = sources[sources.length - 1] < windFarms ? windFarms : sizes.length;
        CopulaAxes found = axes.computeIfAbsent(covered, this::axesOfFirst);
        return samples.computeIfAbsent(new Purpose(covered, depth), purpose -> new CopulaLines(found, depth));
    }

    /** Fills in one draw of every source's normal score. */
    public void draw(RandomGenerator random, double[] scores) {
        CopulaAxes all = axes.computeIfAbsent(sizes.length, this::axesOfFirst);
        double along = random.nextGaussian();
        Arrays.setAll(scores, source -> along * all.main(source));
        for (int axis = 0; axis < all.otherCount(); axis++) {
            all.addOther(axis, random.nextGaussian(), scores);
        }
    }

    private CopulaAxes axesOfFirst(int count) {
        double[][] corner = Arrays.stream(correlation, 0, count)
                .map(row -> Arrays.copyOf(row, count))
                .toArray(double[][]::new);
        return new CopulaAxes(corner, Arrays.copyOf(sizes, count));
    }

    private static double highestPeakMw(SolarPlant plant, int periods) {
        return IntStream.range(0, periods).mapToDouble(plant::peakMwAt).max().orElse(0);
    }

    /** From P10 to P90, which for a wind farm is about its rated power. */
    private static double usualSpreadMw(PowerForecast forecast, int periods) {
        return IntStream.range(0, periods)
                .mapToObj(period -> ForecastSource.of(forecast, period))
                .mapToDouble(source -> source.capacityMw() * (source.quantile(0.9) - source.quantile(0.1)))
                .average()
                .orElse(0);
    }
}
