package dev.windlass.study.risk;

import dev.windlass.study.risk.ReserveStack.Step;
import dev.windlass.uncertainty.OutputCdf;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses the points at which one period's distribution functions are shown: half evenly spread in value, half in
 * probability, and the jumps besides.
 */
final class CdfDrawing {
    private static final double VISIBLE_MASS = 1e-3;

    private final Exposure exposure;
    private final OutputCdf output;
    private final double renewableMw;
    private final int points;
    private final int mostJumps;

    /** The need at each of the outputs shown for it, with the cost of calling the unit that starts there, if one does. */
    private final NavigableMap<Double, Double> needs = new TreeMap<>();

    CdfDrawing(Exposure exposure, int points) {
        this.exposure = exposure;
        this.output = exposure.output();
        this.renewableMw = exposure.scheduled().renewableMw();
        this.points = points;
        this.mostJumps = points / 4;
        for (double mw : outputsUpTo(renewableMw)) {
            needs.put(renewableMw - mw, 0.0);
        }
        List<Step> called = exposure.stack().steps().stream()
                .filter(step -> step.calledAt(renewableMw))
                .toList();
        int stride = 1 + (called.size() - 1) / mostJumps;
        for (int i = 0; i < called.size(); i += stride) {
            needs.put(called.get(i).fromMw(), called.get(i).callCost());
        }
        needs.putIfAbsent(Math.min(renewableMw, exposure.stack().headroomMw()), 0.0);
    }

    Cdf output() {
        Cdf.Builder cdf = new Cdf.Builder();
        for (double mw : outputsUpTo(exposure.capacityMw())) {
            cdf.add(mw, output.below(mw));
            cdf.add(mw, output.atMost(mw));
        }
        return cdf.build();
    }

    Cdf need() {
        Cdf.Builder cdf = new Cdf.Builder();
        for (double mw : needs.keySet()) {
            cdf.add(mw, needBelow(mw));
            cdf.add(mw, 1 - exposure.needExceeds(mw));
        }
        return cdf.build();
    }

    Cdf reserveCost() {
        Cdf.Builder cdf = new Cdf.Builder();
        for (Map.Entry<Double, Double> need : needs.entrySet()) {
            double cost = exposure.stack().cost(need.getKey());
            double atMost = 1 - exposure.needExceeds(need.getKey());
            cdf.add(cost, needBelow(need.getKey()));
            cdf.add(cost, atMost);
            // No cost lies between this one and that with one more unit called.
            cdf.add(cost + need.getValue(), atMost);
        }
        return cdf.build();
    }

    private double needBelow(double mw) {
        return mw == 0 ? 0 : Math.min(1 - exposure.needExceeds(mw), 1 - output.atMost(renewableMw - mw));
    }

    private double[] outputsUpTo(double lastMw) {
        int byValue = points / 2;
        int byProbability = points - byValue;
        double reached = output.below(lastMw);
        double[] jumps = output.pointMassesMw(VISIBLE_MASS);
        if (jumps.length > mostJumps) {
            jumps = output.pointMassesMw(1.0 / mostJumps);
        }
        DoubleStream even = IntStream.rangeClosed(0, byValue).mapToDouble(i -> lastMw * ((double) i / byValue));
        DoubleStream quantiles =
                IntStream.range(1, byProbability).mapToDouble(i -> output.quantileMw(reached * i / byProbability));
        return DoubleStream.concat(DoubleStream.concat(even, quantiles), Arrays.stream(jumps))
                .filter(mw -> mw <= lastMw)
                .sorted()
                .distinct()
                .toArray();
    }
}
