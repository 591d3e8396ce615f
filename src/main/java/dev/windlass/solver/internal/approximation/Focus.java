package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Cell;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each cell's chords are centred, and how short they are there. The steps shrink as the outputs come to rest. */
public final class Focus {
    /** As a share of a cell's range, which is about how exact outputs and prices are. */
    private static final double FINEST_STEP = 1e-6;

    /** Each round of a large case takes a noticeable time, so it settles for this. */
    private static final double FINEST_STEP_WHEN_LARGE = 2e-4;

    private static final int FEW_CELLS = 1000;

    private static final double SHRINK = 0.25;
    private static final double LEAST_STEP_MW = 1e-7;

    final double[] centreMw;
    final double[] stepMw;

    /** By period: the last price of energy, which weighs the losses' curvature. */
    final double[] price;

    private final Formulation formulation;

    /**
     * @param start null for the middle of every range
     * @param step as a share of each cell's range
     */
    public Focus(Formulation formulation, @Nullable Dispatch start, double step) {
        this.formulation = formulation;
        List<Cell> cells = formulation.cells();
        centreMw = new double[cells.size()];
        stepMw = new double[cells.size()];
        price = new double[formulation.problem().periodCount()];
        Arrays.fill(price, 1);
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            double mw = start == null ? (cell.lowMw() + cell.highMw()) / 2 : start.unitsMw(cell.period())[cell.unit()];
            centreMw[c] = allowed(cell, mw);
        }
        widen(step);
    }

    public static boolean isLarge(Formulation formulation) {
        return formulation.cells().size() > FEW_CELLS;
    }

    /** Makes every step at least this share of its cell's range. A straight cell in a lossless system needs none. */
    public void widen(double step) {
        for (int c = 0; c < stepMw.length; c++) {
            Cell cell = formulation.cells().get(c);
            if (formulation.curves(cell).bends()
                    || formulation.problem().losses().isQuadratic()) {
                stepMw[c] = Math.max(stepMw[c], stepMw(cell, step));
            }
        }
    }

    /**
     * Centres on a solution. An output that stayed among the short chords is within half a step of its best, so the
     * next chords can be much shorter; one that left them needs chords as long as its move.
     *
     * @return whether the model that gave the solution was as fine as it gets
     */
    public boolean follow(double[] x, double[] duals) {
        boolean settled = true;
        for (int c = 0; c < stepMw.length; c++) {
            Cell cell = formulation.cells().get(c);
            double moveMw = Math.abs(x[cell.output()] - centreMw[c]);
            centreMw[c] = allowed(cell, x[cell.output()]);
            if (stepMw[c] > 0) {
                double finestMw = stepMw(cell, isLarge(formulation) ? FINEST_STEP_WHEN_LARGE : FINEST_STEP);
                boolean inZone = centreMw[c] != x[cell.output()];
                boolean stayed = moveMw < 1.99 * stepMw[c] || inZone;
                settled &= stayed && stepMw[c] <= finestMw;
                stepMw[c] = Math.max(finestMw, stayed ? SHRINK * stepMw[c] : 0.6 * moveMw);
            }
        }
        Arrays.setAll(price, t -> duals[formulation.balance().row(t, 0)]);
        return settled;
    }

    private static double stepMw(Cell cell, double share) {
        return Math.max(LEAST_STEP_MW, share * (cell.highMw() - cell.lowMw()));
    }

    private double allowed(Cell cell, double wantedMw) {
        Zones zones = formulation.curves(cell).shape.unit.zones();
        double mw = cell.clamp(wantedMw);
        return zones.roundUp(mw) - mw < mw - zones.roundDown(mw) ? zones.roundUp(mw) : zones.roundDown(mw);
    }
}
