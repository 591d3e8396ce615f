package dev.windlass.study.risk;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.Excess;
import dev.windlass.model.internal.flow.PowerFlow;
import dev.windlass.model.internal.flow.Ratings;
import dev.windlass.model.internal.flow.Sites;
import dev.windlass.model.internal.flow.Topology;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.internal.LineResult;
import dev.windlass.study.internal.LineRisk;
import dev.windlass.uncertainty.Forecast;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Estimates how likely the weather is to overload the most loaded lines, by sampling the sources together. */
final class LineRisks {
    /** Gives a standard error of at most 0.005. */
    private static final int DRAWS = 10_000;

    /** The same for every period and report, so that a range of periods agrees with the whole. */
    private static final long SEED = 1;

    private static final int USUAL_LINES = 10;
    private static final int MOST_LINES = 50;

    private final DispatchCase dispatchCase;
    private final Network network;
    private final Forecast forecast;
    private final Topology topology;
    private final PowerFlow flow;
    private final Sites sites;
    private final Ratings ratings;
    private final double toleranceMw;
    private final Map<String, Integer> indexes = new HashMap<>();
    private boolean leftOut;

    /** A line in one state of the network. */
    private record Watched(int line, int outage, double flowMw, double limitMw) {
        double loading() {
            return Math.abs(flowMw) / Math.max(limitMw, Tolerances.MW);
        }
    }

    LineRisks(DispatchCase dispatchCase, Network network, Forecast forecast) {
        this.dispatchCase = dispatchCase;
        this.network = network;
        this.forecast = forecast;
        topology = new Topology(network);
        flow = new PowerFlow(network, topology);
        sites = new Sites(dispatchCase, network, topology);
        ratings = new Ratings(network);
        toleranceMw = Tolerances.mw(dispatchCase);
        network.lines().forEach(line -> indexes.put(line.id(), indexes.size()));
    }

    /** By falling load. */
    List<LineRisk> of(int period, PeriodResult scheduled, ReserveStack stack) {
        List<Watched> watched = mostLoaded(scheduled);
        Rebalancing rebalancing = new Rebalancing(dispatchCase, network, topology, sites, period, scheduled, stack);
        List<ToDoubleFunction<double[]>> changes = watched.stream()
                .map(each -> rebalancing.flowChange(topology.island(topology.from(each.line())), shiftFactors(each)))
                .toList();
        int[] overloads = new int[watched.size()];
        double[] excessesMw = new double[watched.size()];
        forecast.sample(period, watched.isEmpty() ? 0 : DRAWS, SEED, outputsMw -> {
            for (int k = 0; k < overloads.length; k++) {
                double flowMw = watched.get(k).flowMw() + changes.get(k).applyAsDouble(outputsMw);
                double excessMw = Math.abs(flowMw) - watched.get(k).limitMw();
                if (excessMw > toleranceMw) {
                    overloads[k]++;
                    excessesMw[k] += excessMw;
                }
            }
        });
        return IntStream.range(0, overloads.length)
                .mapToObj(k -> estimate(watched.get(k), overloads[k], excessesMw[k]))
                .toList();
    }

    /** About the periods assessed so far. */
    List<String> warnings() {
        return leftOut
                ? List.of("More than " + MOST_LINES + " lines are on or over a limit in one period, and only the "
                        + MOST_LINES + " most loaded are assessed.")
                : List.of();
    }

    /** Those on a limit, in the state that puts them there, and then the most loaded of the intact network. */
    private List<Watched> mostLoaded(PeriodResult scheduled) {
        Map<Integer, Watched> byLine = new TreeMap<>();
        for (LineResult tight : Objects.requireNonNull(scheduled.lines())) {
            int outage = tight.outage() == null ? Excess.INTACT : index(tight.outage());
            byLine.put(index(tight.id()), new Watched(index(tight.id()), outage, tight.flowMw(), tight.limitMw()));
        }
        leftOut |= byLine.size() > MOST_LINES;
        int count = Math.min(MOST_LINES, Math.max(USUAL_LINES, byLine.size()));
        Vector flowsMw = Objects.requireNonNull(scheduled.flowsMw());
        for (int line = 0; line < flowsMw.size(); line++) {
            double limitMw = ratings.limitMw(line, Excess.INTACT);
            if (Double.isFinite(limitMw)) {
                byLine.putIfAbsent(line, new Watched(line, Excess.INTACT, flowsMw.get(line), limitMw));
            }
        }
        return byLine.values().stream()
                .sorted(Comparator.comparingDouble(Watched::loading).reversed())
                .limit(count)
                .toList();
    }

    /** After an outage the line gains a share of the lost line's flow, and so of its shift factors. */
    private double[] shiftFactors(Watched watched) {
        double[] own = flow.shiftFactors(new int[] {watched.line()}, new double[] {1});
        int outage = watched.outage();
        if (outage != Excess.INTACT) {
            double[] lost = flow.shiftFactors(new int[] {outage}, new double[] {1});
            double gained = across(own, outage) / (1 - across(lost, outage));
            Arrays.setAll(own, bus -> own[bus] + gained * lost[bus]);
        }
        return own;
    }

    private double across(double[] shiftFactors, int line) {
        return shiftFactors[topology.from(line)] - shiftFactors[topology.to(line)];
    }

    /** The error is Agresti and Coull's, which stays above 0 when no draw overloads the line, or all do. */
    private LineRisk estimate(Watched watched, int overloads, double excessesMw) {
        double centre = (overloads + 2.0) / (DRAWS + 4);
        return new LineRisk(
                network.lines().get(watched.line()).id(),
                watched.outage() == Excess.INTACT
                        ? null
                        : network.lines().get(watched.outage()).id(),
                watched.flowMw(),
                watched.limitMw(),
                (double) overloads / DRAWS,
                Math.sqrt(centre * (1 - centre) / (DRAWS + 4)),
                excessesMw / DRAWS);
    }

    private int index(String line) {
        return Objects.requireNonNull(indexes.get(line));
    }
}
