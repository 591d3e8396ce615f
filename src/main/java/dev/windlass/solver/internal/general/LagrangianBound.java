package dev.windlass.solver.internal.general;

import dev.windlass.solver.Control;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.internal.curves.CellMinimum;
import dev.windlass.solver.internal.curves.SafeSum;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.Arrays;

/**
 * The bound that given multipliers y prove, on the true curves: the least of {@code goal − y·(rows − their bounds)} over
 * the columns' ranges. With every row priced, each column and each cell is minimised alone. It holds for any y, so it
 * rests neither on the engine nor on the chords.
 */
final class LagrangianBound {
    private final Formulation formulation;
    private final LinearModel model;
    private final double goalWeight;
    private final double[] y;
    private final double[][] centreMw;
    private final Control control;
    private final SafeSum sum = new SafeSum();

    /** @param x where the losses are expanded; the bound is tightest when it is the optimum */
    private LagrangianBound(Formulation formulation, double goalWeight, double[] duals, double[] x, Control control) {
        this.formulation = formulation;
        this.goalWeight = goalWeight;
        this.control = control;
        model = formulation.model();
        centreMw = formulation.outputsMw(x);
        y = Arrays.copyOf(duals, model.rows());
        for (int row = 0; row < y.length; row++) {
            y[row] = Double.isFinite(y[row] > 0 ? model.rowLow(row) : model.rowHigh(row)) ? y[row] : 0;
        }
    }

    /** On the aim's total. The formulation must not hold a commitment. */
    static double of(Formulation formulation, double[] duals, double[] x, Control control) {
        return formulation.total(new LagrangianBound(formulation, 1, duals, x, control).evaluate());
    }

    /** The bound with every multiplier at 0: each plant at its own best, whatever the demand. */
    static double floor(Formulation formulation) {
        return of(formulation, new double[0], new double[formulation.model().columns()], () -> true);
    }

    /** Farkas: if even a goal of 0 has a positive bound, no schedule exists. Misses by a mere rounding do not count. */
    static boolean provesInfeasible(Formulation formulation, double[] duals, double[] x, Control control) {
        double largest = Arrays.stream(duals).map(Math::abs).max().orElse(0);
        return new LagrangianBound(formulation, 0, duals, x, control).evaluate() > 1e-7 * largest;
    }

    private double evaluate() {
        double[] reduced = reducedCosts();
        sum.add(goalWeight * model.offset());
        for (int row = 0; row < y.length; row++) {
            sum.add(y[row] == 0 ? 0 : y[row] * (y[row] > 0 ? model.rowLow(row) : model.rowHigh(row)));
        }
        for (Cell cell : formulation.cells()) {
            addCell(cell, reduced);
        }
        for (int j = 0; j < reduced.length; j++) {
            sum.add(reduced[j] == 0 ? 0 : reduced[j] * (reduced[j] > 0 ? model.columnLow(j) : model.columnHigh(j)));
        }
        return sum.atLeast();
    }

    /** An overload has no ceiling, so the lines' multipliers shrink until no line's exceed its penalty. */
    private double[] reducedCosts() {
        double[] reduced = weighedReducedCosts();
        double share = 1;
        for (int j = 0; j < reduced.length; j++) {
            if (reduced[j] < 0 && Double.isInfinite(model.columnHigh(j))) {
                double penalty = goalWeight * model.cost(j);
                share = Math.min(share, (1 - 1e-13) * penalty / (penalty - reduced[j]));
            }
        }
        if (share == 1) {
            return reduced;
        }
        for (int row : formulation.lines().rows().values()) {
            y[row] *= share;
        }
        return weighedReducedCosts();
    }

    private double[] weighedReducedCosts() {
        double[] reduced = formulation.lines().reducedCosts(y);
        Arrays.setAll(reduced, j -> reduced[j] - (1 - goalWeight) * model.cost(j));
        return reduced;
    }

    /** Adds the cell's least term, and clears its columns' reduced costs, which that has used. */
    private void addCell(Cell cell, double[] reduced) {
        Cell.State state = cell.state();
        double mw = centreMw[cell.period()][cell.unit()];
        CellMinimum term = new CellMinimum(
                formulation.curves(cell).shape, goalWeight * formulation.goal().costWeight());
        term.centreMw = mw;
        term.emissionWeight = goalWeight * formulation.goal().emissionWeight();
        for (int row : formulation.caps().rows(cell.period())) {
            term.emissionWeight -= y[row] * formulation.caps().perEmission();
        }
        term.slope = reduced[cell.output()];
        sum.add(term.slope * mw);
        addLosses(cell, term);
        double running = term.over(cell.lowMw(), cell.highMw());
        reduced[cell.output()] = 0;
        if (state == null) {
            sum.add(running);
            return;
        }
        double resting = (term.curvature * mw - term.slope) * mw;
        sum.add(Math.min(
                model.columnHigh(state.on()) > 0 ? running + reduced[state.on()] : Double.POSITIVE_INFINITY,
                model.columnLow(state.on()) < 1 ? resting : Double.POSITIVE_INFINITY));
        reduced[state.on()] = 0;
    }

    /**
     * The balance adds {@code price·Pᵀ·B·P}, which is {@code price·(cᵀ·B·c + 2·(B·c)·d + dᵀ·B·d)} with {@code d = P − c}.
     * The last term gives way to a diagonal one that can only lower the sum.
     */
    private void addLosses(Cell cell, CellMinimum term) {
        LossModel losses = formulation.problem().losses();
        double price = y[formulation.balance().row(cell.period(), 0)];
        if (losses.isQuadratic() && price != 0) {
            double product = losses.rowTimes(cell.unit(), centreMw[cell.period()]);
            LossCurvature curvature = losses.curvature(control);
            sum.add(price * product * term.centreMw);
            term.slope += 2 * price * product;
            term.curvature = price * (price > 0 ? curvature.least(cell.unit()) : curvature.most(cell.unit()));
        }
    }
}
