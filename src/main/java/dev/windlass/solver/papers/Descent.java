package dev.windlass.solver.papers;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.repair.Layout;
import dev.windlass.solver.papers.repair.PeriodRepair;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sequential quadratic programming from one schedule down to a local optimum. It sweeps the horizon block by block,
 * repairs each step and keeps it only if the merit falls, so the schedule stays feasible in every period.
 */
final class Descent {
    private static final int HALVINGS = 20;
    private static final double STALL = 1e-10;

    private final Layout layout;
    private final Problem problem;
    private final PeriodRepair repair;
    private final Evaluator evaluator;
    private final Goal goal;
    private final Merit merit;
    private final List<Arcs> arcs;
    private final double[] x;
    private final double[] capPrices;
    private double value;
    private double emission;

    /** Works on {@code x} in place. */
    Descent(Evaluator evaluator, List<Arcs> arcs, Merit merit, double[] x) {
        this.evaluator = evaluator;
        this.layout = evaluator.layout();
        this.problem = layout.problem();
        this.goal = Goal.of(evaluator.objective());
        this.arcs = arcs;
        this.merit = merit;
        this.x = x;
        repair = new PeriodRepair(layout, evaluator.random(), evaluator::checkpoint);
        capPrices = new double[problem.periodCount()];
        value = value(0, problem.periodCount());
        emission = emission(0, problem.periodCount());
    }

    /**
     * @param span the periods in a block. Blocks of several are tried only where a ramp binds between them
     * @return whether the merit fell by more than rounding
     */
    boolean sweep(int span) {
        double before = merit.of(value, emission);
        int stepsPerBlock = 1 + 2 * problem.unitCount() * span / BlockStep.MOST_VARIABLES;
        for (int first = 0; first + span <= problem.periodCount(); first++) {
            int steps = IntStream.range(first + 1, first + span).allMatch(this::rampBindsInto) ? stepsPerBlock : 0;
            while (steps > 0 && step(first, first + span)) {
                steps--;
            }
        }
        return before - merit.of(value, emission) > STALL * Math.abs(before);
    }

    private boolean rampBindsInto(int t) {
        return IntStream.range(0, problem.unitCount()).anyMatch(i -> {
            Generator unit = problem.unit(i);
            double rise = x[layout.at(t, i)] - x[layout.at(t - 1, i)];
            return Math.min(unit.riseMw() - rise, unit.fallMw() + rise) < 100 * Arcs.NEAR_MW;
        });
    }

    private boolean step(int first, int end) {
        evaluator.checkpoint();
        double ofValue = merit.valueWeight(value);
        Goal weights = new Goal(
                ofValue * goal.costWeight(),
                ofValue * goal.emissionWeight() + merit.emissionWeight(emission),
                ofValue * goal.revenueWeight());
        List<PeriodModel> models = IntStream.range(first, end)
                .mapToObj(t -> new PeriodModel(layout, x, t, arcs, weights, capPrices[t]))
                .toList();
        if (models.stream().allMatch(model -> model.stationary)) {
            return false;
        }
        double[] target = new BlockStep(layout, x, first, models).solve(capPrices);
        return target != null && searchLine(first, end, target);
    }

    private boolean searchLine(int first, int end, double[] target) {
        int offset = layout.at(first, 0);
        double[] origin = Arrays.copyOfRange(x, offset, offset + target.length);
        double restValue = value - value(first, end);
        double restEmission = emission - emission(first, end);
        double before = merit.of(value, emission);
        for (int halving = 0; halving < HALVINGS; halving++) {
            for (int k = 0; k < target.length; k++) {
                x[offset + k] = target[k] + (1 - Math.scalb(1.0, -halving)) * (origin[k] - target[k]);
            }
            if (repaired(first, end)) {
                double newValue = restValue + value(first, end);
                double newEmission = restEmission + emission(first, end);
                if (merit.of(newValue, newEmission) < before) {
                    value = newValue;
                    emission = newEmission;
                    return before - merit.of(value, emission) > STALL * Math.abs(before);
                }
            }
        }
        System.arraycopy(origin, 0, x, offset, origin.length);
        return false;
    }

    private boolean repaired(int first, int end) {
        for (int t = first; t < end - 1; t++) {
            if (repair.open(t).after(x).repair(x) > 0) {
                return false;
            }
        }
        return repair.open(end - 1).after(x).before(x).repair(x) == 0;
    }

    private double value(int first, int end) {
        double rate = 0;
        for (int t = first; t < end; t++) {
            Period period = problem.period(t);
            rate += goal.offset(period, problem.losses())
                    + goal.renewablePrice(period) * x[layout.at(t, problem.unitCount())];
            for (int i = 0; i < problem.unitCount(); i++) {
                rate += goal.costWeight() * arcs.get(i).cost(x[layout.at(t, i)]);
            }
        }
        return problem.hours() * rate + (goal.emissionWeight() == 0 ? 0 : goal.emissionWeight() * emission(first, end));
    }

    private double emission(int first, int end) {
        return problem.hours()
                * IntStream.range(first, end)
                        .mapToDouble(t -> problem.emissionRate(layout.unitsMw(x, t)))
                        .sum();
    }
}
