package dev.windlass.solver.internal.approximation;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.StorageRows;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.system.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer model that admits every feasible schedule at no more than its true goal, so that its bound is one for
 * the problem.
 *
 * <p>A cell's output is its least plus the filled parts of its {@link UnderEstimate}. Segments of rising slope fill in
 * order by themselves, and form a stretch. A binary opens the next stretch, beyond a zone or a bend downwards, only once
 * the one before is full.
 */
public final class OuterModel {
    private static final int NONE = -1;

    /** A slope that falls by less than this, in typical prices, does so by rounding. */
    private static final double SAME_SLOPE = 1e-9;

    public final LinearModel model;

    private final Formulation formulation;
    private final @Nullable Dispatch start;
    private final BitSet setAtStart = new BitSet();

    /** @param start a schedule for the search to begin from */
    public OuterModel(Formulation formulation, Mesh mesh, @Nullable Dispatch start, Control control) {
        this.formulation = formulation;
        this.start = start;
        model = formulation.model().copy();
        for (int c = 0; c < mesh.nodesMw.length; c++) {
            Cell cell = formulation.cells().get(c);
            new CellRows(cell, new UnderEstimate(formulation.curves(cell), mesh.nodesMw[c])).add();
        }
        mesh.directed.stream()
                .forEach(s -> addDirection(formulation.storage().steps().get(s)));
        if (formulation.problem().losses().isQuadratic()) {
            LossEnvelope.add(model, formulation, mesh.planes, control);
        }
    }

    /** The start's binaries, from which the engine completes it; empty without a start. */
    public double[] startingPoint() {
        if (start == null) {
            return new double[0];
        }
        double[] x = new double[model.columns()];
        setAtStart.stream().forEach(column -> x[column] = 1);
        formulation.writeStates(start, x);
        return x;
    }

    /** {@code discharge ≤ dischargeMw·z} and {@code charge ≤ chargeMw·(1 − z)}. */
    private void addDirection(StorageRows.Step step) {
        int discharging = model.addBinary(0);
        int out = model.addRow(Double.NEGATIVE_INFINITY, 0);
        model.add(out, step.discharge(), 1);
        model.add(out, discharging, -step.store().dischargeMw());
        int in = model.addRow(Double.NEGATIVE_INFINITY, step.store().chargeMw());
        model.add(in, step.charge(), 1);
        model.add(in, discharging, step.store().chargeMw());
        Operation operation = start == null ? null : start.operation(step.period());
        setAtStart.set(discharging, operation != null && operation.storageMw[step.index()] > 0);
    }

    private final class CellRows {
        private final Cell cell;
        private final UnderEstimate under;
        private final UnitCurves curves;
        private final int link;

        /** The binary that opens the present stretch; none for the first of a cell that is known to run. */
        private int gate;

        private final List<Integer> stretch = new ArrayList<>();

        CellRows(Cell cell, UnderEstimate under) {
            this.cell = cell;
            this.under = under;
            curves = formulation.curves(cell);
            link = model.addRow(0, 0);
            Cell.State state = cell.state();
            gate = state == null ? NONE : state.on();
        }

        void add() {
            model.add(link, cell.output(), -1);
            charge(gate, cell.lowMw(), under.goal[0], under.capped[0]);
            for (int from = 0, to = 1; from < under.segments(); from = to++) {
                if (isZone(from)) {
                    openStretch(under.nodeMw[to]);
                    charge(
                            gate,
                            under.lengthMw(from),
                            under.goal[to] - under.goal[from],
                            under.capped[to] - under.capped[from]);
                    continue;
                }
                if (from > 0 && !isZone(from - 1) && bendsDown(from)) {
                    openStretch(under.nodeMw[from]);
                }
                while (to < under.segments() && !isZone(to) && goesStraightOn(to)) {
                    to++;
                }
                addSegment(from, to);
            }
        }

        private boolean isZone(int segment) {
            return curves.shape.prohibited(under.nodeMw[segment], under.nodeMw[segment + 1]);
        }

        private boolean bendsDown(int node) {
            return (!curves.convexGoal() && turn(under.goal, node) < -SAME_SLOPE)
                    || (!curves.convexCapped() && perEmission() * turn(under.capped, node) < -SAME_SLOPE);
        }

        private boolean goesStraightOn(int node) {
            return Math.abs(turn(under.goal, node)) + perEmission() * Math.abs(turn(under.capped, node))
                    <= SAME_SLOPE / 100;
        }

        private double turn(double[] values, int node) {
            return under.slope(values, node) - under.slope(values, node - 1);
        }

        private double perEmission() {
            return formulation.caps().perEmission();
        }

        private void addSegment(int from, int to) {
            double lengthMw = under.nodeMw[to] - under.nodeMw[from];
            int segment = model.addColumn(0, 0, lengthMw);
            charge(
                    segment,
                    1,
                    (under.goal[to] - under.goal[from]) / lengthMw,
                    (under.capped[to] - under.capped[from]) / lengthMw);
            stretch.add(segment);
            if (gate != NONE) {
                int row = model.addRow(Double.NEGATIVE_INFINITY, 0);
                model.add(row, segment, 1);
                model.add(row, gate, -lengthMw);
                tighten(row, under.nodeMw[to], lengthMw);
            }
        }

        /** What lies above a start's or a stop's limit stays empty in that period. */
        private void tighten(int row, double toMw, double lengthMw) {
            Cell.State state = cell.state();
            if (state == null || gate != state.on()) {
                return;
            }
            double byStart = Math.max(0, Math.min(lengthMw, toMw - state.startMw()));
            double byStop = Math.max(0, Math.min(lengthMw, toMw - state.stopMw()));
            model.add(row, state.start(), byStart);
            if (state.stopNext() != NONE) {
                model.add(row, state.stopNext(), state.brief() ? Math.max(0, byStop - byStart) : byStop);
            }
        }

        private void openStretch(double fromMw) {
            int next = model.addBinary(0);
            for (int segment : stretch) {
                int full = model.addRow(0, Double.POSITIVE_INFINITY);
                model.add(full, segment, 1);
                model.add(full, next, -model.columnHigh(segment));
            }
            if (gate != NONE) {
                int inOrder = model.addRow(0, Double.POSITIVE_INFINITY);
                model.add(inOrder, gate, 1);
                model.add(inOrder, next, -1);
            }
            stretch.clear();
            gate = next;
            setAtStart.set(
                    next,
                    start != null
                            && formulation.problem().on(start, cell.period(), cell.unit())
                            && start.unitsMw(cell.period())[cell.unit()] >= fromMw - Tolerances.MW);
        }

        /** What one unit of a column, or a constant 1 for none, adds to the output, the goal and the caps. */
        private void charge(int column, double mw, double goal, double emission) {
            addTerm(link, column, mw);
            for (int row : formulation.caps().rows(cell.period())) {
                addTerm(row, column, perEmission() * emission);
            }
            if (column == NONE) {
                model.addOffset(goal);
            } else {
                model.addCost(column, goal);
            }
        }

        private void addTerm(int row, int column, double coefficient) {
            if (column == NONE) {
                model.addConstant(row, coefficient);
            } else {
                model.add(row, column, coefficient);
            }
        }
    }
}
