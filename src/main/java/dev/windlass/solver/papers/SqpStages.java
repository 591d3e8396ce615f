package dev.windlass.solver.papers;

import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The three stages of Khorramdel et al. 2014: least emission, best value, least MCF. Further descents fill in the front,
 * and a single objective needs only its own stage.
 */
final class SqpStages {
    private static final Merit VALUE = new Merit.Sum(1, 0);
    private static final Merit EMISSION = new Merit.Sum(0, 1);
    private static final int LONGEST_BLOCK = 3;
    private static final int CAP_PRICE_STEPS = 16;

    private final Evaluator evaluator;
    private final Problem problem;
    private final int sweeps;
    private final DoubleConsumer report;
    private final List<Arcs> exactArcs;
    private final List<Arcs> roughArcs;
    private double done;

    SqpStages(Evaluator evaluator, int sweeps, DoubleConsumer report) {
        this.evaluator = evaluator;
        this.problem = evaluator.layout().problem();
        this.sweeps = sweeps;
        this.report = report;
        exactArcs = problem.units().stream().map(unit -> new Arcs(unit, false)).toList();
        roughArcs = problem.units().stream().map(unit -> new Arcs(unit, true)).toList();
    }

    void run(int frontPoints) {
        double[] start = evaluator.guide();
        if (start == null) {
            return;
        }
        report.accept(0);
        boolean front = evaluator.objective().asksForFront();
        double[] cleanest =
                front || problem.emissionCapTotal() < Double.POSITIVE_INFINITY ? descend(start, EMISSION) : start;
        done = 0.15;
        double[] cheapest = descend(cleanest, VALUE);
        if (emission(cheapest) > problem.emissionCapTotal()) {
            priceTheCap(cheapest, cleanest);
        }
        if (front && !evaluator.archive().members().isEmpty()) {
            done = 0.3;
            compromise();
            fill(frontPoints);
        }
        report.accept(1);
    }

    /** The cap on the total joins all periods, so it enters as a price: that of the chord between both sides of it. */
    private void priceTheCap(double[] cheapest, double[] cleanest) {
        double[] over = cheapest;
        double[] under = cleanest;
        for (int step = 0; step < CAP_PRICE_STEPS && emission(under) < problem.emissionCapTotal(); step++) {
            double gap = emission(over) - emission(under);
            double price = Math.max(0, value(under) - value(over)) / gap;
            double[] x = between(over, under, 0.5);
            refine(x, new Merit.Sum(1, price), exactArcs, 1, sweeps);
            if (emission(x) > problem.emissionCapTotal()) {
                over = x;
            } else {
                under = x;
            }
            between(over, under, (emission(over) - problem.emissionCapTotal()) / (emission(over) - emission(under)));
            if (emission(over) - emission(under) >= gap) {
                return;
            }
        }
    }

    private void compromise() {
        List<Candidate> front = evaluator.archive().members();
        Merit mcf = Merit.compromise(
                evaluator.objective(),
                front.get(0).score().value(),
                front.get(front.size() - 1).score().emission());
        if (mcf != null) {
            descend(
                    Collections.min(
                                    front,
                                    Comparator.comparingDouble(point -> mcf.of(
                                            point.score().value(), point.score().emission())))
                            .mw(),
                    mcf);
        }
    }

    /** Starts midway across the widest gap, and descends at right angles to it. */
    private void fill(int points) {
        Set<Score> tried = new HashSet<>();
        for (int point = 0; point < points; point++) {
            done = 0.4 + 0.6 * point / points;
            List<Candidate> front = evaluator.archive().members();
            IntToDoubleFunction area = k ->
                    (front.get(k).score().value() - front.get(k - 1).score().value())
                            * (front.get(k - 1).score().emission()
                                    - front.get(k).score().emission());
            IntFunction<Score> middle = k -> new Score(
                    front.get(k).score().value(), front.get(k - 1).score().emission(), 0);
            int widest = IntStream.range(1, front.size())
                    .boxed()
                    .filter(k -> !tried.contains(middle.apply(k)))
                    .max(Comparator.comparingDouble(area::applyAsDouble))
                    .orElse(0);
            if (widest == 0) {
                return;
            }
            tried.add(middle.apply(widest));
            Score left = front.get(widest - 1).score();
            Score right = front.get(widest).score();
            Merit across = new Merit.Sum(1, (right.value() - left.value()) / (left.emission() - right.emission()));
            refine(
                    between(front.get(widest - 1).mw(), front.get(widest).mw(), 0.5),
                    across,
                    exactArcs,
                    1,
                    Math.max(1, sweeps / 10));
        }
    }

    /** First without ripples and zones, which would hold the descent near its start, then with them. */
    private double[] descend(double[] start, Merit merit) {
        double[] x = start.clone();
        if (problem.units().stream()
                .anyMatch(unit ->
                        unit.cost().rippleAmplitude() != 0 || unit.zones().count() > 0)) {
            refine(x, merit, roughArcs, 1, sweeps);
        }
        refine(x, merit, exactArcs, LONGEST_BLOCK, sweeps);
        return x;
    }

    /** Blocks grow only once the shorter ones stall. */
    private void refine(double[] x, Merit merit, List<Arcs> arcs, int longestBlock, int mostSweeps) {
        Descent descent = new Descent(evaluator, arcs, merit, x);
        int span = 1;
        for (int sweep = 0; sweep < mostSweeps && span <= longestBlock; sweep++) {
            span = descent.sweep(span) ? 1 : span + 1;
            evaluator.evaluate(x.clone());
            report.accept(done);
        }
    }

    /** A repaired schedule on the line between two others, which is offered to the archive on the way. */
    private double[] between(double[] from, double[] to, double share) {
        double[] x = new double[from.length];
        Arrays.setAll(x, k -> from[k] + share * (to[k] - from[k]));
        return evaluator.evaluate(x).mw().clone();
    }

    private double value(double[] x) {
        return problem.value(Goal.of(evaluator.objective()), evaluator.layout().toDispatch(x));
    }

    private double emission(double[] x) {
        return problem.value(Goal.EMISSION, evaluator.layout().toDispatch(x));
    }
}
