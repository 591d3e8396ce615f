package dev.windlass.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.windlass.bench.peers.Backend.Incumbent;
import dev.windlass.bench.peers.Mesh.Line;
import dev.windlass.bench.peers.Mesh.Segment;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One piecewise-linear model of a case without zones or initial outputs. Each output chooses one segment (the multiple
 * choice model, whose relaxation is the convex hull).
 */
final class Milp implements AutoCloseable {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Backend backend;
    private final MPSolver solver;
    private final MPVariable[][] unitsMw;
    private final MPVariable[] renewableMw;

    Milp(Problem problem, Backend backend) {
        this.problem = problem;
        this.backend = backend;
        solver = MPSolver.createSolver(backend.name());
        unitsMw = new MPVariable[problem.periodCount()][problem.unitCount()];
        renewableMw = new MPVariable[problem.periodCount()];
        for (int t = 0; t < problem.periodCount(); t++) {
            renewableMw[t] = solver.makeNumVar(
                    problem.period(t).renewableMinMw(), problem.period(t).renewableMaxMw(), "");
            for (int i = 0; i < problem.unitCount(); i++) {
                Generator unit = problem.unit(i);
                unitsMw[t][i] = solver.makeNumVar(unit.minMw(), unit.maxMw(), "");
                if (t > 0 && unit.rampLimited()) {
                    row(-unit.fallMw(), unit.riseMw(), unitsMw[t][i], 1, unitsMw[t - 1][i], -1);
                }
            }
        }
    }

    void addCost(int t, int i, List<Segment> segments, boolean integer) {
        MPConstraint one = solver.makeConstraint(1, 1);
        MPConstraint sum = solver.makeConstraint(0, 0);
        sum.setCoefficient(unitsMw[t][i], -1);
        for (Segment segment : segments) {
            double lengthMw = segment.toMw() - segment.fromMw();
            MPVariable chosen = solver.makeVar(0, 1, integer, "");
            MPVariable beyondStart = solver.makeNumVar(0, lengthMw, "");
            one.setCoefficient(chosen, 1);
            sum.setCoefficient(chosen, segment.fromMw());
            sum.setCoefficient(beyondStart, 1);
            row(-UNLIMITED, 0, beyondStart, 1, chosen, -lengthMw);
            Line first = segment.lines().get(0);
            double atStart = first.intercept() + first.slope() * segment.fromMw();
            solver.objective()
                    .setCoefficient(
                            chosen,
                            problem.hours() * (atStart + problem.unit(i).cost().constant()));
            solver.objective().setCoefficient(beyondStart, problem.hours() * first.slope());
            if (segment.lines().size() > 1) {
                MPVariable aboveFirst = solver.makeNumVar(0, UNLIMITED, "");
                solver.objective().setCoefficient(aboveFirst, problem.hours());
                for (Line line : segment.lines().subList(1, segment.lines().size())) {
                    row(-UNLIMITED, 0, beyondStart, line.slope() - first.slope(), aboveFirst, -1)
                            .setCoefficient(chosen, line.intercept() + line.slope() * segment.fromMw() - atStart);
                }
            }
        }
    }

    /** The balance, with the losses replaced by their tangent plane at {@code aroundMw}. */
    void addBalance(int t, double[] aroundMw) {
        double needMw = problem.period(t).demandMw() - problem.losses().deliveredMw(aroundMw);
        MPConstraint balance = solver.makeConstraint();
        balance.setCoefficient(renewableMw[t], 1);
        for (int i = 0; i < problem.unitCount(); i++) {
            double share = problem.losses().deliveredShare(i, aroundMw);
            balance.setCoefficient(unitsMw[t][i], share);
            needMw += share * aroundMw[i];
        }
        balance.setBounds(needMw, needMw);
    }

    /** The hourly cap, over each unit's emission tangents at the given dispatches. */
    void addCap(int t, List<double[]> tangentsMw) {
        MPConstraint cap = solver.makeConstraint(-UNLIMITED, problem.period(t).emissionCap());
        for (int i = 0; i < problem.unitCount(); i++) {
            Curve curve = problem.unit(i).emission();
            MPVariable emission = solver.makeNumVar(-UNLIMITED, UNLIMITED, "");
            cap.setCoefficient(emission, 1);
            for (double[] mw : tangentsMw) {
                Line tangent = Line.through(mw[i], curve.value(mw[i]), curve.smoothSlope(mw[i]));
                row(tangent.intercept(), UNLIMITED, emission, 1, unitsMw[t][i], -tangent.slope());
            }
        }
    }

    /** Breaks the symmetry of two interchangeable units. */
    void addOrder(int larger, int smaller) {
        row(0, UNLIMITED, unitsMw[0][larger], 1, unitsMw[0][smaller], -1);
    }

    /** Empty when the time ran out before any solution. */
    Optional<Incumbent> solve(double gap, double seconds) {
        return backend.solve(solver, gap, seconds);
    }

    Dispatch dispatch(Incumbent incumbent) {
        return new Dispatch(
                Arrays.stream(unitsMw).map(incumbent::values).toArray(double[][]::new), incumbent.values(renewableMw));
    }

    private MPConstraint row(
            double least, double most, MPVariable one, double ofOne, MPVariable other, double ofOther) {
        MPConstraint row = solver.makeConstraint(least, most);
        row.setCoefficient(one, ofOne);
        row.setCoefficient(other, ofOther);
        return row;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
