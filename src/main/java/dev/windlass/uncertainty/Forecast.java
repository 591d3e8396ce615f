package dev.windlass.uncertainty;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Vector;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.copula.Copula;
import dev.windlass.uncertainty.internal.source.ForecastSource;
import dev.windlass.uncertainty.internal.source.ScoreMap;
import dev.windlass.uncertainty.internal.source.SmoothSource;
import dev.windlass.uncertainty.internal.source.SolarSource;
import dev.windlass.uncertainty.internal.source.Source;
import dev.windlass.uncertainty.internal.source.WindSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distribution of a valid case's total renewable output, period by period. Safe to share between threads. */
public final class Forecast {
    /** Tables are kept until they hold this many knots in all, about 50 MB. */
    private static final int MOST_KEPT_KNOTS = 2_000_000;

    private final DispatchCase dispatchCase;
    private final @Nullable Copula copula;
    private final int[] firstAlike;
    private final Map<Integer, OutputCdf> kept = new ConcurrentHashMap<>();
    private final AtomicInteger keptKnots = new AtomicInteger();

    private Forecast(DispatchCase dispatchCase) {
        this.dispatchCase = dispatchCase;
        List<Vector> correlation = dispatchCase.correlation();
        this.copula = correlation == null ? null : new Copula(dispatchCase, correlation);
        this.firstAlike = groupByWeather(dispatchCase);
    }

    public static Forecast of(DispatchCase dispatchCase) {
        return new Forecast(dispatchCase);
    }

    /** The first period with the same weather as this one, and so with the same distribution. */
    public int firstPeriodLike(int period) {
        return firstAlike[period];
    }

    /** Rated wind power plus the period's solar peaks and the forecasts' capacities. */
    public double capacityMw(int period) {
        return sum(sources(period), Source::installedMw);
    }

    /** In closed form: correlation does not change a mean. */
    public double meanMw(int period) {
        return sources(period).stream()
                .filter(source -> produces(source) || source.floorMw() > 0)
                .mapToDouble(Source::meanMw)
                .sum();
    }

    /** How far a chance-constrained allowance may be from the true one. */
    public double accuracyMw(int period) {
        return distribution(period).accuracyMw();
    }

    public OutputCdf cdf(int period) {
        OutputCdf cdf = kept.get(firstAlike[period]);
        if (cdf == null) {
            cdf = distribution(period).cdf();
            if (keptKnots.get() < MOST_KEPT_KNOTS && kept.putIfAbsent(firstAlike[period], cdf) == null) {
                keptKnots.addAndGet(knots(cdf));
            }
        }
        return cdf;
    }

    /**
     * Draws the sources' outputs together, as the correlation joins them. The same seed gives the same draws.
     *
     * @param outputsMw takes each draw, in the case's order, in an array that the next draw overwrites
     */
    public void sample(int period, int count, long seed, Consumer<double[]> outputsMw) {
        List<ScoreMap> curves = sources(period).stream().map(Source::scoreCurve).toList();
        double[] floorsMw =
                sources(period).stream().mapToDouble(Source::floorMw).toArray();
        RandomGenerator random = new SplittableRandom(seed);
        double[] scores = new double[curves.size()];
        double[] drawnMw = new double[scores.length];
        for (int draw = 0; draw < count; draw++) {
            if (copula == null) {
                Arrays.setAll(scores, source -> random.nextGaussian());
            } else {
                copula.draw(random, scores);
            }
            Arrays.setAll(
                    drawnMw, source -> floorsMw[source] + curves.get(source).outputMw(scores[source]));
            outputsMw.accept(drawnMw);
        }
    }

    List<Source> sources(int period) {
        return sources(dispatchCase, period);
    }

    Distribution distribution(int period) {
        List<Source> all = sources(period);
        double floorMw = sum(all, Source::floorMw);
        return floorMw > 0 ? new AboveFloor(floorMw, aboveFloor(all)) : aboveFloor(all);
    }

    /** Whether {@link #cdf} takes next to no time: it is kept, or is in closed form. */
    boolean isAtHand(int period) {
        return kept.containsKey(firstAlike[period]) || accuracyMw(period) == 0;
    }

    /** Whether the period's output is in any doubt. */
    boolean uncertain(int period) {
        return sources(period).stream().anyMatch(Forecast::produces);
    }

    private Distribution aboveFloor(List<Source> all) {
        List<Source> sources = producing(all);
        if (sources.isEmpty()) {
            return Tabled.NO_OUTPUT;
        }
        if (sources.size() == 1) {
            return sources.get(0) instanceof ForecastSource forecast
                    ? new Tabled(forecast.table())
                    : new SingleSource((SmoothSource) sources.get(0));
        }
        int[] indexes =
                IntStream.range(0, all.size()).filter(i -> produces(all.get(i))).toArray();
        return copula != null && copula.joins(indexes)
                ? new CorrelatedSum(copula, indexes, sources, sum(sources, Source::capacityMw))
                : new IndependentSum(sources, sum(sources, Source::capacityMw));
    }

    /** Summed in plain order, as the copula's samples are, so that its top point mass falls on this figure. */
    private static double sum(List<Source> sources, ToDoubleFunction<Source> mw) {
        return sources.stream().mapToDouble(mw).reduce(0, Double::sum);
    }

    private static int knots(OutputCdf cdf) {
        return cdf instanceof AboveFloor.Cdf raised
                ? knots(raised.rest())
                : cdf instanceof CdfTable table ? table.knots() : 1;
    }

    private static List<Source> producing(List<Source> sources) {
        return sources.stream().filter(Forecast::produces).toList();
    }

    /** A microwatt is far inside every tolerance, and a grid over less would underflow. */
    private static boolean produces(Source source) {
        return source.capacityMw() > 1e-12;
    }

    private static List<Source> sources(DispatchCase dispatchCase, int period) {
        List<Source> sources = new ArrayList<>();
        dispatchCase.windFarms().forEach(farm -> sources.add(WindSource.of(farm, period)));
        dispatchCase.solarPlants().forEach(plant -> sources.add(SolarSource.of(plant, period)));
        dispatchCase.forecasts().forEach(forecast -> sources.add(ForecastSource.of(forecast, period)));
        return sources;
    }

    /** Keeps only a hash of each weather: a year's sources would fill the memory. */
    private static int[] groupByWeather(DispatchCase dispatchCase) {
        Map<Integer, List<Integer>> firstsByHash = new HashMap<>();
        int[] firstAlike = new int[dispatchCase.periods()];
        Arrays.setAll(firstAlike, period -> {
            List<Source> weather = sources(dispatchCase, period);
            List<Integer> firsts = firstsByHash.computeIfAbsent(weather.hashCode(), hash -> new ArrayList<>(1));
            for (int first : firsts) {
                if (sources(dispatchCase, first).equals(weather)) {
                    return first;
                }
            }
            firsts.add(period);
            return period;
        });
        return firstAlike;
    }
}
