package dev.windlass.testing;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.PowerForecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/** Plain Monte Carlo draws of a period's total renewable output, straight from the sources' definitions. */
public final class PlainWeather {
    private final double[] sortedMw;

    /** A solar plant must have a betaBeta of 1, whose quantiles have a closed form. */
    public PlainWeather(DispatchCase system, int t, int draws) {
        List<DoubleUnaryOperator> sources = new ArrayList<>();
        system.windFarms().forEach(farm -> sources.add(level -> windMw(farm, t, level)));
        for (SolarPlant plant : system.solarPlants()) {
            sources.add(level -> plant.peakMwAt(t) * Math.pow(level, 1 / plant.alphaAt(t)));
        }
        system.forecasts().forEach(forecast -> sources.add(quantileFunction(forecast, t)));
        double[][] root = cholesky(system.correlation(), sources.size());
        SplittableRandom random = new SplittableRandom(t);
        sortedMw = new double[draws];
        double[] noise = new double[sources.size()];
        for (int draw = 0; draw < draws; draw++) {
            Arrays.setAll(noise, i -> random.nextGaussian());
            for (int i = 0; i < noise.length; i++) {
                double score = dot(root[i], noise, i + 1);
                sortedMw[draw] += sources.get(i).applyAsDouble(Erfc.value(-score / Math.sqrt(2)) / 2);
            }
        }
        Arrays.sort(sortedMw);
    }

    public double below(double mw) {
        return mean(output -> output < mw ? 1 : 0);
    }

    public double mean(DoubleUnaryOperator ofOutput) {
        return Arrays.stream(sortedMw).map(ofOutput).average().orElseThrow();
    }

    /** Five standard errors of that mean. */
    public double noise(DoubleUnaryOperator ofOutput) {
        double mean = mean(ofOutput);
        return 5 * Math.sqrt(mean(output -> Math.pow(ofOutput.applyAsDouble(output) - mean, 2)) / sortedMw.length);
    }

    /** Five standard errors of a frequency. */
    public double noise(double probability) {
        return 5 * Math.sqrt(probability * (1 - probability) / sortedMw.length);
    }

    private static double windMw(WindFarm farm, int t, double level) {
        double speed = farm.weibullScaleMps().at(t)
                * Math.pow(-Math.log(1 - level), 1 / farm.weibullShape().at(t));
        double share = (speed - farm.cutInMps()) / (farm.ratedMps() - farm.cutInMps());
        return speed >= farm.cutOutMps() ? 0 : farm.ratedMw() * Math.max(0, Math.min(1, share));
    }

    private static DoubleUnaryOperator quantileFunction(PowerForecast forecast, int t) {
        if (forecast.mw() != null) {
            return level -> forecast.mw().at(t);
        }
        TreeMap<Double, Double> points =
                new TreeMap<>(Map.of(0.0, 0.0, 1.0, forecast.capacityMw().at(t)));
        forecast.quantiles()
                .forEach(point -> points.put(point.probability(), point.mw().at(t)));
        return level -> {
            Map.Entry<Double, Double> low = points.lowerEntry(level);
            Map.Entry<Double, Double> high = points.ceilingEntry(level);
            return low.getValue()
                    + (high.getValue() - low.getValue()) * (level - low.getKey()) / (high.getKey() - low.getKey());
        };
    }

    private static double[][] cholesky(List<Vector> correlation, int size) {
        double[][] root = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = correlation != null ? correlation.get(i).get(j) : i == j ? 1 : 0;
                double rest = entry - dot(root[i], root[j], j);
                root[i][j] = i == j ? Math.sqrt(Math.max(0, rest)) : root[j][j] == 0 ? 0 : rest / root[j][j];
            }
        }
        return root;
    }

    private static double dot(double[] a, double[] b, int count) {
        return IntStream.range(0, count).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
