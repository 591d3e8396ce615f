package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.Control;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Holds each period's {@code Q = Pᵀ·B·P} between planes. About any point c, with {@code d = P − c}, it is exactly
 * {@code cᵀ·B·c + 2·(B·c)·d + dᵀ·B·d}, and only the last term is replaced.
 */
final class LossEnvelope {
    private final LinearModel model;
    private final LossModel losses;
    private final List<Cell> cells;
    private final double[] lowMw;
    private final double[] highMw;
    private final int lossColumn;

    private LossEnvelope(LinearModel model, Formulation formulation, int t, List<Cell> cells) {
        this.model = model;
        this.cells = cells;
        losses = formulation.problem().losses();
        lowMw = new double[formulation.problem().unitCount()];
        highMw = new double[lowMw.length];
        for (Cell cell : cells) {
            lowMw[cell.unit()] = model.columnLow(cell.output());
            highMw[cell.unit()] = model.columnHigh(cell.output());
        }
        lossColumn = model.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        model.add(formulation.balance().row(t, 0), lossColumn, -1);
    }

    /** @param planes by period, the outputs at which to touch the losses from below */
    static void add(LinearModel model, Formulation formulation, List<List<double[]>> planes, Control control) {
        LossCurvature curvature = formulation.problem().losses().curvature(control);
        Map<Integer, List<Cell>> byPeriod = formulation.cells().stream().collect(Collectors.groupingBy(Cell::period));
        for (int t = 0; t < planes.size(); t++) {
            LossEnvelope envelope = new LossEnvelope(model, formulation, t, byPeriod.getOrDefault(t, List.of()));
            envelope.addFromCorner(envelope.lowMw, 1);
            envelope.addFromCorner(envelope.highMw, -1);
            for (double[] centreMw : planes.get(t)) {
                envelope.addUnder(centreMw, curvature);
            }
        }
    }

    /** {@code dᵀ·B·d ≥ Σ least(i)·dᵢ²}, which is at least 0 when the losses are convex. */
    private void addUnder(double[] centreMw, LossCurvature curvature) {
        double least = 0;
        for (int i = 0; i < centreMw.length; i++) {
            double farthestMw = Math.max(Math.abs(highMw[i] - centreMw[i]), Math.abs(centreMw[i] - lowMw[i]));
            least += Math.min(0, curvature.least(i)) * farthestMw * farthestMw;
        }
        addTangent(model.addRow(least, Double.POSITIVE_INFINITY), centreMw);
    }

    /** From a corner every dᵢ has one sign, so each {@code dᵢ·dⱼ} lies between 0 and {@code |dᵢ|·rangeⱼ}. */
    private void addFromCorner(double[] cornerMw, int direction) {
        int above = model.addRow(Double.NEGATIVE_INFINITY, 0);
        int below = model.addRow(0, Double.POSITIVE_INFINITY);
        addTangent(above, cornerMw);
        addTangent(below, cornerMw);
        for (Cell cell : cells) {
            double most = 0;
            double least = 0;
            for (int j = 0; j < lowMw.length; j++) {
                double term = losses.b(cell.unit(), j) * (highMw[j] - lowMw[j]);
                most += Math.max(0, term);
                least += Math.min(0, term);
            }
            addDistance(above, cell, -direction * most, cornerMw);
            addDistance(below, cell, -direction * least, cornerMw);
        }
    }

    /** Adds Q less its tangent plane to a row. */
    private void addTangent(int row, double[] centreMw) {
        model.add(row, lossColumn, 1);
        model.addConstant(row, losses.quadraticMw(centreMw));
        cells.forEach(cell -> model.add(row, cell.output(), -2 * losses.rowTimes(cell.unit(), centreMw)));
    }

    private void addDistance(int row, Cell cell, double coefficient, double[] centreMw) {
        model.add(row, cell.output(), coefficient);
        model.addConstant(row, -coefficient * centreMw[cell.unit()]);
    }
}
