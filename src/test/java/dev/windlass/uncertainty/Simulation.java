package dev.windlass.uncertainty;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.WindFarm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Plain seeded Monte Carlo of a period's renewable output. It shares no code, and no special function, with the source. */
public final class Simulation {
    private static final int CELLS = 4000;
    private static final double[] NORMAL = IntStream.rangeClosed(0, CELLS)
            .mapToDouble(i -> new NormalDistribution().cumulativeProbability(12.0 * i / CELLS - 6))
            .toArray();

    private Simulation() {}

    /** In rising order. */
    public static double[] outputsMw(DispatchCase dispatchCase, int period, int draws) {
        List<DoubleUnaryOperator> sources = new ArrayList<>();
        dispatchCase.windFarms().forEach(farm -> sources.add(uniform -> wind(farm, period, uniform)));
        dispatchCase.solarPlants().forEach(plant -> sources.add(sun(plant, period)));
        double[][] factor = dispatchCase.correlation() == null ? null : cholesky(dispatchCase);
        SplittableRandom random = new SplittableRandom(period);
        double[] outputs = new double[draws];
        double[] normals = new double[sources.size()];
        for (int draw = 0; draw < draws; draw++) {
            for (int i = 0; i < normals.length; i++) {
                double uniform;
                if (factor == null) {
                    uniform = random.nextDouble();
                } else {
                    normals[i] = random.nextGaussian();
                    uniform = uniform(dot(factor[i], normals, i + 1));
                }
                outputs[draw] += sources.get(i).applyAsDouble(uniform);
            }
        }
        Arrays.sort(outputs);
        return outputs;
    }

    public static double shareBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / sorted.length;
    }

    /** Five standard errors of a simulated probability. */
    public static double noise(double probability, int draws) {
        return 5 * Math.sqrt((probability * (1 - probability) + 1.0 / draws) / draws);
    }

    private static double wind(WindFarm farm, int period, double uniform) {
        double speed = farm.weibullScaleMps().at(period)
                * Math.pow(-Math.log(1 - uniform), 1 / farm.weibullShape().at(period));
        if (speed < farm.cutInMps() || speed >= farm.cutOutMps()) {
            return 0;
        }
        return farm.ratedMw() * Math.min(1, (speed - farm.cutInMps()) / (farm.ratedMps() - farm.cutInMps()));
    }

    private static DoubleUnaryOperator sun(SolarPlant plant, int period) {
        BetaDistribution beta = new BetaDistribution(
                plant.betaAlpha().at(period), plant.betaBeta().at(period));
        // Crowded at both ends, where the density may be infinite.
        double[] shares = IntStream.rangeClosed(0, CELLS)
                .mapToDouble(i -> (1 - Math.cos(Math.PI * i / CELLS)) / 2)
                .toArray();
        double[] below = Arrays.stream(shares).map(beta::cumulativeProbability).toArray();
        return uniform -> {
            int right = Math.max(1, (int) Math.round(shareBelow(below, uniform) * below.length));
            double part = (uniform - below[right - 1]) / (below[right] - below[right - 1]);
            return plant.peakMw().at(period) * (shares[right - 1] + part * (shares[right] - shares[right - 1]));
        };
    }

    private static double uniform(double normal) {
        double position = Math.max(0, Math.min(CELLS - 1, (normal + 6) * CELLS / 12));
        int cell = (int) position;
        return NORMAL[cell] + (position - cell) * (NORMAL[cell + 1] - NORMAL[cell]);
    }

    private static double[][] cholesky(DispatchCase dispatchCase) {
        int size = dispatchCase.correlation().size();
        double[][] factor = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = dispatchCase.correlation().get(i).get(j) - dot(factor[i], factor[j], j);
                factor[i][j] = i == j ? Math.sqrt(Math.max(0, rest)) : factor[j][j] < 1e-6 ? 0 : rest / factor[j][j];
            }
        }
        return factor;
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
