package dev.windlass.solver.period.internal;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What all solves of one goal under one kind of cap share. The last source is the renewables. */
public final class Fleet {
    /** Stands for the capped total where there is no cap. */
    public static final Goal UNCAPPED = new Goal(0, 0, 0);

    public final Goal goal;
    public final Goal capped;
    public final int units;

    /** As they stand in the period last entered. */
    public final Source[] sources;

    public final Pieces[] pieces;
    public final LossModel losses;
    /** The {@link LossCurvature} of each source; the renewables' is 0. */
    public final double[] leastLossCurvature;

    public final double[] mostLossCurvature;
    final Twins twins;

    /** The usual size of the balance's multiplier, and of the cap's. They only guide first steps. */
    public final double usualLambda;

    public final double usualCapPrice;

    /** At least the size of the units' goal, whatever their outputs. */
    final double magnitude;

    /** The units when they are on. What has been learnt of their pieces outlasts an outage. */
    private final Source[] running;

    private final Pieces[] runningPieces;

    public Fleet(Problem problem, Goal goal, Goal capped, LossCurvature lossCurvature) {
        this.goal = goal;
        this.capped = capped;
        this.units = problem.unitCount();
        this.losses = problem.losses();
        leastLossCurvature = bySource(lossCurvature::least, problem.unitCount());
        mostLossCurvature = bySource(lossCurvature::most, problem.unitCount());
        sources = new Source[units + 1];
        pieces = new Pieces[units + 1];
        double[] goalSlopes = new double[units];
        double[] cappedSlopes = new double[units];
        double total = 0;
        for (int i = 0; i < units; i++) {
            Generator unit = problem.unit(i);
            Rate cappedRate = capped.equals(UNCAPPED) ? Rate.ZERO : new Rate(capped.curve(unit), 0);
            sources[i] =
                    new Source(new Rate(goal.curve(unit), 0), cappedRate, unit.zones(), unit.minMw(), unit.maxMw());
            pieces[i] = new Pieces(sources[i]);
            goalSlopes[i] = steepness(sources[i].goal, unit);
            cappedSlopes[i] = steepness(cappedRate, unit);
            total += sources[i].goal.magnitude(unit.minMw(), unit.maxMw());
        }
        running = Arrays.copyOf(sources, units);
        runningPieces = Arrays.copyOf(pieces, units);
        magnitude = total;
        usualLambda = medianOfPositive(goalSlopes);
        usualCapPrice = usualLambda / medianOfPositive(cappedSlopes);
        twins = new Twins(sources, units, losses);
    }

    /** Readies the fleet for a solve of this period. */
    public void enter(Period period) {
        sources[units] = Source.renewables(
                goal.renewablePrice(period),
                capped.renewablePrice(period),
                period.renewableMinMw(),
                period.renewableMaxMw());
        pieces[units] = new Pieces(sources[units]);
        for (int i = 0; i < units; i++) {
            if (runningPieces[i].crowded()) {
                runningPieces[i] = new Pieces(running[i]);
            }
            boolean out = period.limits().out(i);
            sources[i] = out ? Source.OFF : running[i];
            pieces[i] = out ? new Pieces(Source.OFF) : runningPieces[i];
        }
    }

    private static double steepness(Rate rate, Generator unit) {
        double middle = (unit.minMw() + unit.maxMw()) / 2;
        double change = Math.abs(rate.value(unit.maxMw()) - rate.value(middle))
                + Math.abs(rate.value(middle) - rate.value(unit.minMw()));
        return change == 0 ? 0 : change / (unit.maxMw() - unit.minMw());
    }

    private static double medianOfPositive(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    private static double[] bySource(IntToDoubleFunction ofUnit, int units) {
        return Arrays.copyOf(IntStream.range(0, units).mapToDouble(ofUnit).toArray(), units + 1);
    }
}
