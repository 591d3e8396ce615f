package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.Control;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A linear programme that follows a formulation about one schedule, with its commitment held. Each cell's output is
 * its first node plus the filled parts of its {@link Chords}, and the losses are their tangent planes. The system's rows
 * may be broken at a penalty, so there is a solution whenever each unit has a path of its own.
 *
 * <p>The formulation's columns and rows come first. Then come the penalised columns, and the cells' segments and rows.
 */
public final class ChordModel {
    private static final int NONE = -1;

    /** Keeps tied outputs from jumping about where energy has no price, which the losses' planes could not follow. */
    private static final double LEAST_LOSS_PRICE = 0.01;

    public enum Fit {
        /** Every curve's lower hull, with the zones bridged: a relaxation. */
        HULL,
        /** Convex over-estimates that touch the curves at the centre, between the zones next to it. */
        LOCAL,
        /** As {@code LOCAL}, for the multipliers at a schedule that has come to rest. */
        PRICES
    }

    public final LinearModel model;

    private final Formulation formulation;

    private final int ownColumns;
    private final int ownRows;
    private final int elastics;

    /** By cell: the row that ties its output to its segments, which run up to the next cell's first. */
    private final int[] linkRow;

    private final int[] firstSegment;
    private boolean reserveDropped;

    /** @param withGoal false leaves only the penalties, to learn whether there is any schedule */
    public ChordModel(
            Formulation formulation, Focus focus, Fit fit, boolean withGoal, double penalty, Control control) {
        this.formulation = formulation;

        model = formulation.model().copy();
        ownColumns = model.columns();
        ownRows = model.rows();
        elastics = formulation.elastics().size();
        for (int j = 0; j < ownColumns && !withGoal; j++) {
            model.addCost(j, -model.cost(j));
        }
        formulation
                .elastics()
                .forEach(each ->
                        model.add(each.row(), model.addColumn(penalty, 0, Double.POSITIVE_INFINITY), each.sign()));
        formulation.caps().leaveMargin(model);
        List<Cell> cells = formulation.cells();
        linkRow = new int[cells.size()];
        firstSegment = new int[cells.size() + 1];
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            double damping = lossDamping(cell, focus, control);
            Chords chords = new Chords(formulation.curves(cell), cell, fit, focus.centreMw[c], focus.stepMw[c]);
            chords.weigh(withGoal ? 1 : 0, damping, focus.centreMw[c]);
            firstSegment[c] = model.columns();
            linkRow[c] = addCell(cell, chords, damping > 0);
        }
        firstSegment[cells.size()] = model.columns();
        addLossPlanes(focus);
    }

    /** All that is paid for at the penalty, in MW or what stands for it. */
    public double breach(double[] values) {
        return Arrays.stream(values, ownColumns, ownColumns + elastics).sum();
    }

    /** The multipliers of the formulation's own rows. */
    public double[] ownDuals(LinearSolution solution) {
        return Arrays.copyOf(solution.duals, ownRows);
    }

    /** Takes away the means to break a row, so that a price cannot rest on the penalty. */
    public void forbidBreaches() {
        IntStream.range(ownColumns, ownColumns + elastics).forEach(j -> model.setColumnBounds(j, 0, 0));
    }

    /** Asks for no reserve, and lets no plant hold any. */
    public void dropReserve() {
        formulation.reserve().headroom().stream().forEach(column -> model.setColumnBounds(column, 0, 0));
        for (int t = 0; t < formulation.problem().periodCount(); t++) {
            model.setRowBounds(formulation.reserve().row(t), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        reserveDropped = true;
    }

    /** Every output stands on its own segments, and every other row is slack. */
    public Basis plainBasis() {
        Basis basis = new Basis(new byte[model.columns()], new byte[model.rows()]);
        Arrays.fill(basis.rows, 0, ownRows, Basis.BASIC);
        formulation.lines().enterAngles(basis, 0);
        for (int c = 0; c < linkRow.length; c++) {
            if (linkRow[c] != NONE) {
                basis.columns[formulation.cells().get(c).output()] = Basis.BASIC;
            }
        }
        return basis;
    }

    /** The vertex of an earlier model of the same formulation, with each cell's new segments filled up to its old price. */
    public Basis basisAfter(ChordModel earlier, LinearSolution solution) {
        Basis old = Objects.requireNonNull(solution.basis);
        Basis basis = new Basis(new byte[model.columns()], new byte[model.rows()]);
        System.arraycopy(old.columns, 0, basis.columns, 0, earlier.ownColumns);
        System.arraycopy(old.columns, earlier.ownColumns, basis.columns, ownColumns, earlier.elastics);
        System.arraycopy(old.rows, 0, basis.rows, 0, earlier.ownRows);
        Arrays.fill(basis.rows, earlier.ownRows, ownRows, Basis.BASIC);
        formulation.lines().enterAngles(basis, earlier.ownColumns);
        double[] duals = Arrays.copyOf(Arrays.copyOf(solution.duals, earlier.ownRows), model.rows());
        for (int c = 0; c < linkRow.length; c++) {
            if (linkRow[c] != NONE && earlier.linkRow[c] != NONE) {
                duals[linkRow[c]] = solution.duals[earlier.linkRow[c]];
            }
        }
        double[] reducedCosts = model.reducedCosts(duals);
        for (int c = 0; c < linkRow.length; c++) {
            if (linkRow[c] != NONE) {
                boolean rowWasBasic = earlier.linkRow[c] == NONE || old.rows[earlier.linkRow[c]] == Basis.BASIC;
                boolean marginal = IntStream.range(earlier.firstSegment[c], earlier.firstSegment[c + 1])
                        .anyMatch(j -> old.columns[j] == Basis.BASIC);
                int nearest = fillByPrice(c, reducedCosts, basis);
                if (marginal && nearest != NONE) {
                    basis.columns[nearest] = Basis.BASIC;
                } else if (marginal || rowWasBasic) {
                    basis.rows[linkRow[c]] = Basis.BASIC;
                }
            }
        }
        if (earlier.reserveDropped) {
            HeadroomStart.raise(formulation.model(), formulation.reserve().headroom(), solution.values, basis);
        }
        return basis;
    }

    /** Returns the segment that is nearest to breaking even. */
    private int fillByPrice(int c, double[] reducedCosts, Basis basis) {
        int nearest = NONE;
        for (int j = firstSegment[c]; j < firstSegment[c + 1]; j++) {
            basis.columns[j] = reducedCosts[j] < 0 ? Basis.AT_HIGH : Basis.AT_LOW;
            nearest = nearest == NONE || Math.abs(reducedCosts[j]) < Math.abs(reducedCosts[nearest]) ? j : nearest;
        }
        return nearest;
    }

    private int addCell(Cell cell, Chords chords, boolean damped) {
        UnitCurves curves = formulation.curves(cell);
        int[] capRows = formulation.caps().rows(cell.period());
        double perEmission = formulation.caps().perEmission();
        double firstMw = chords.nodeMw[0];
        for (int row : capRows) {
            model.addConstant(row, perEmission * chords.cappedAtFirst);
        }
        if (chords.count() == 0 && cell.lowMw() == cell.highMw()) {
            return NONE;
        }
        if (chords.count() == 1 && !curves.bends() && !damped && !curves.zoned()) {
            model.addCost(cell.output(), chords.goalSlope[0]);
            for (int row : capRows) {
                model.add(row, cell.output(), perEmission * chords.cappedSlope[0]);
                model.addConstant(row, -perEmission * chords.cappedSlope[0] * firstMw);
            }
            return NONE;
        }
        int link = model.addRow(firstMw, firstMw);
        model.add(link, cell.output(), 1);
        for (int from = 0, to = 1; from < chords.count(); from = to++) {
            while (to < chords.count()
                    && chords.goalSlope[to] == chords.goalSlope[from]
                    && chords.cappedSlope[to] == chords.cappedSlope[from]) {
                to++;
            }

            int segment = model.addColumn(chords.goalSlope[from], 0, chords.nodeMw[to] - chords.nodeMw[from]);
            model.add(link, segment, -1);
            for (int row : capRows) {
                model.add(row, segment, perEmission * chords.cappedSlope[from]);
            }
        }
        return link;
    }

    /**
     * The planes leave out {@code price·dᵀ·B·d}. A diagonal term stands in for it, and the rounds converge once that is
     * over half of the matrix.
     */
    private double lossDamping(Cell cell, Focus focus, Control control) {
        LossModel losses = formulation.problem().losses();
        if (!losses.isQuadratic()) {
            return 0;
        }
        LossCurvature curvature = losses.curvature(control);
        int i = cell.unit();
        double diagonal = Math.max(losses.b(i, i), 0.6 * Math.max(curvature.most(i), -curvature.least(i)));
        return Math.max(LEAST_LOSS_PRICE, Math.abs(focus.price[cell.period()])) * diagonal;
    }

    /** {@code Pᵀ·B·P ≈ 2·(B·c)·P − cᵀ·B·c} about the centre c. */
    private void addLossPlanes(Focus focus) {
        Problem problem = formulation.problem();
        if (!problem.losses().isQuadratic()) {
            return;
        }
        List<Cell> cells = formulation.cells();
        double[][] centreMw = new double[problem.periodCount()][problem.unitCount()];
        for (int c = 0; c < cells.size(); c++) {
            centreMw[cells.get(c).period()][cells.get(c).unit()] = focus.centreMw[c];
        }
        for (Cell cell : cells) {
            double[] mw = centreMw[cell.period()];
            double product = problem.losses().rowTimes(cell.unit(), mw);
            int row = formulation.balance().row(cell.period(), 0);
            model.add(row, cell.output(), -2 * product);
            model.addConstant(row, product * mw[cell.unit()]);
        }
    }
}
