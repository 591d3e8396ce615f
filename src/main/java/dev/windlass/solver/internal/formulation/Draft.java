package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.formulation.terms.Scale;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.ArrayList;
import java.util.List;

/** The model that the families of rows write into. Its objective is a rate per hour, in typical prices. */
final class Draft {
    static final int NONE = -1;
    static final double UNLIMITED = Double.POSITIVE_INFINITY;

    final LinearModel model = new LinearModel();
    final Problem problem;
    final Scale scale;

    /** The aim's goal, over the typical price. */
    final Goal goal;

    final List<Formulation.Elastic> elastics = new ArrayList<>();
    final List<Slack> slacks = new ArrayList<>();
    private final Aim aim;

    record Slack(Aim.Miss miss, int period, int column) {}

    Draft(Problem problem, Aim aim) {
        this.problem = problem;
        this.aim = aim;
        scale = Scale.of(problem, aim.goal());
        goal = new Goal(
                aim.goal().costWeight() / scale.price(),
                aim.goal().emissionWeight() / scale.price(),
                aim.goal().revenueWeight() / scale.price());
    }

    /** Lets an approximation break the row at a penalty: {@code sign} is 1 for a sum too low, and −1 for one too high. */
    void soften(int row, int sign) {
        elastics.add(new Formulation.Elastic(row, sign));
    }

    boolean measures(Aim.Miss miss, int t) {
        return t == problem.periodCount() - 1 && aim.measured().contains(miss);
    }

    /** A column for a miss that the aim measures, or that the case puts a price on; otherwise {@link #NONE}. */
    int slack(Aim.Miss miss, int t, double price, double most) {
        if (!measures(miss, t) && Double.isInfinite(price)) {
            return NONE;
        }
        int column = model.addColumn(measures(miss, t) ? 1 / scale.price() : goal.costWeight() * price, 0, most);
        slacks.add(new Slack(miss, t, column));
        return column;
    }

    /** Adds a term, unless its column is {@link #NONE}. */
    void add(int row, int column, double coefficient) {
        if (column != NONE) {
            model.add(row, column, coefficient);
        }
    }

    int atMost(double high) {
        return model.addRow(-UNLIMITED, high);
    }

    int atLeast(double low) {
        return model.addRow(low, UNLIMITED);
    }

    static double valueOf(int column, double[] x) {
        return column == NONE ? 0 : x[column];
    }
}
