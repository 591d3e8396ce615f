package dev.windlass.solver.papers;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.repair.Layout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.nonlinear.vector.constrained.LagrangeSolution;
import org.jspecify.annotations.Nullable;

/**
 * One SQP step over a few consecutive periods, with the rest of the schedule fixed. The programme is dense, so it takes
 * only the outputs that are furthest from the period's price. Steps and merit are scaled to about 1.
 */
final class BlockStep {
    static final int MOST_VARIABLES = 24;

    private final Layout layout;
    private final Problem problem;
    private final int first;
    private final List<PeriodModel> models;
    private final int[] outputs;
    private final int variables;
    private final double scaleMw;
    private final BoundedQp qp = new BoundedQp();

    /** @param x narrows the models' ranges by the ramps to the periods on either side of the block */
    BlockStep(Layout layout, double[] x, int first, List<PeriodModel> models) {
        this.layout = layout;
        this.problem = layout.problem();
        this.first = first;
        this.models = models;
        narrowByNeighbours(x);
        outputs = workingSet();
        variables = outputs.length * models.size();
        scaleMw = IntStream.range(0, variables)
                .mapToDouble(v -> model(v).highMw[output(v)] - model(v).lowMw[output(v)])
                .average()
                .orElse(0);
    }

    /**
     * Returns the block's entries after the full step, or null when there is none.
     *
     * @param capPrices takes the new multipliers of the hourly caps
     */
    double @Nullable [] solve(double[] capPrices) {
        double steepest = IntStream.range(0, variables)
                .mapToDouble(v -> Math.abs(reducedSlope(v)))
                .max()
                .orElse(0);
        if (outputs.length < 2 || steepest == 0) {
            return null;
        }
        for (PeriodModel model : models) {
            qp.keepZero(row(model, model.share, 1));
        }
        addLimitsAndRamps();
        int[] capRows = IntStream.range(0, models.size()).map(this::addCap).toArray();
        LagrangeSolution solution = qp.minimise(
                hessian(steepest),
                IntStream.range(0, variables)
                        .mapToDouble(v -> reducedSlope(v) / steepest)
                        .toArray());
        if (solution == null) {
            return null;
        }
        double[] target = models.stream()
                .flatMapToDouble(model -> Arrays.stream(model.mw))
                .toArray();
        for (int v = 0; v < variables; v++) {
            target[layout.at(v / outputs.length, output(v))] =
                    landed(v, scaleMw * solution.getX().getEntry(v));
        }
        for (int p = 0; p < models.size(); p++) {
            capPrices[first + p] = capRows[p] < 0
                    ? 0
                    : Math.abs(solution.getLambda().getEntry(capRows[p])) * steepest / emissionScale(models.get(p));
        }
        return target;
    }

    private void narrowByNeighbours(double[] x) {
        int next = first + models.size();
        for (int i = 0; i < problem.unitCount(); i++) {
            Generator unit = problem.unit(i);
            if (first > 0) {
                narrow(
                        models.get(0),
                        i,
                        x[layout.at(first - 1, i)] - unit.fallMw(),
                        x[layout.at(first - 1, i)] + unit.riseMw());
            }
            if (next < problem.periodCount()) {
                narrow(
                        models.get(models.size() - 1),
                        i,
                        x[layout.at(next, i)] - unit.riseMw(),
                        x[layout.at(next, i)] + unit.fallMw());
            }
        }
    }

    private static void narrow(PeriodModel model, int i, double fromMw, double toMw) {
        model.lowMw[i] = Math.min(model.mw[i], Math.max(model.lowMw[i], fromMw));
        model.highMw[i] = Math.max(model.mw[i], Math.min(model.highMw[i], toMw));
    }

    /** By turns, the output that is cheapest to raise and the one that saves most when lowered. */
    private int[] workingSet() {
        List<Integer> risers = ranked((model, i) -> model.highMw[i] - model.mw[i] > Arcs.NEAR_MW
                ? model.risePrice[i] - model.price
                : Double.POSITIVE_INFINITY);
        List<Integer> fallers = ranked((model, i) -> model.mw[i] - model.lowMw[i] > Arcs.NEAR_MW
                ? model.price - model.fallPrice[i]
                : Double.POSITIVE_INFINITY);
        return IntStream.range(0, layout.width())
                .flatMap(k -> IntStream.of(risers.get(k), fallers.get(k)))
                .filter(i -> models.stream().anyMatch(model -> model.highMw[i] > model.lowMw[i]))
                .distinct()
                .limit(MOST_VARIABLES / models.size())
                .toArray();
    }

    private List<Integer> ranked(ToDoubleBiFunction<PeriodModel, Integer> loss) {
        double[] least = IntStream.range(0, layout.width())
                .mapToDouble(i -> models.stream()
                        .mapToDouble(model -> loss.applyAsDouble(model, i))
                        .min()
                        .orElseThrow())
                .toArray();
        return IntStream.range(0, least.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> least[i]))
                .toList();
    }

    private void addLimitsAndRamps() {
        for (int v = 0; v < variables; v++) {
            int i = output(v);
            double[] row = new double[variables];
            row[v] = 1;
            qp.keepWithin(
                    row,
                    (model(v).lowMw[i] - model(v).mw[i]) / scaleMw,
                    (model(v).highMw[i] - model(v).mw[i]) / scaleMw);
            if (v >= outputs.length
                    && i < problem.unitCount()
                    && problem.unit(i).rampLimited()) {
                double[] ramp = row.clone();
                ramp[v - outputs.length] = -1;
                double rise = model(v).mw[i] - model(v - outputs.length).mw[i];
                qp.keepWithin(
                        ramp,
                        (-problem.unit(i).fallMw() - rise) / scaleMw,
                        (problem.unit(i).riseMw() - rise) / scaleMw);
            }
        }
    }

    private int addCap(int p) {
        PeriodModel model = models.get(p);
        double room = problem.period(first + p).emissionCap() - problem.emissionRate(model.mw);
        double scale = emissionScale(model);
        if (room == Double.POSITIVE_INFINITY || scale == 0) {
            return -1;
        }
        return qp.keepWithin(
                row(model, model.emissionSlope, scale),
                Double.NEGATIVE_INFINITY,
                Math.max(0, room) / (scale * scaleMw));
    }

    private static double emissionScale(PeriodModel model) {
        return Arrays.stream(model.emissionSlope).map(Math::abs).max().orElseThrow();
    }

    private double[] row(PeriodModel period, double[] byOutput, double scale) {
        return IntStream.range(0, variables)
                .mapToDouble(v -> model(v).equals(period) ? byOutput[output(v)] / scale : 0)
                .toArray();
    }

    /** Of the Lagrangian: the curves' own curvature, the losses' at the period's price, and a trace for straight curves. */
    private double[][] hessian(double steepest) {
        double[][] hessian = new double[variables][variables];
        for (int v = 0; v < variables; v++) {
            for (int w = 0; w < variables; w++) {
                boolean lossy = model(v).equals(model(w)) && Math.max(output(v), output(w)) < problem.unitCount();
                double ofLosses = lossy
                        ? 2 * Math.max(0, model(v).price) * problem.losses().b(output(v), output(w))
                        : 0;
                hessian[v][w] = (ofLosses + (v == w ? model(v).curvature[output(v)] : 0)) * scaleMw / steepest;
            }
            hessian[v][v] = Math.max(hessian[v][v], 1e-3);
        }
        return hessian;
    }

    /** The balance makes the price's part of the slope a constant. */
    private double reducedSlope(int v) {
        return model(v).slope[output(v)] - model(v).price * model(v).share[output(v)];
    }

    /** The programme's answer is inexact, so one next to an arc's end is put on it. */
    private double landed(int v, double stepMw) {
        double mw = model(v).mw[output(v)] + stepMw;
        double lowMw = model(v).lowMw[output(v)];
        double highMw = model(v).highMw[output(v)];
        return mw < lowMw + Arcs.NEAR_MW ? lowMw : mw > highMw - Arcs.NEAR_MW ? highMw : mw;
    }

    private PeriodModel model(int variable) {
        return models.get(variable / outputs.length);
    }

    private int output(int variable) {
        return outputs[variable % outputs.length];
    }
}
