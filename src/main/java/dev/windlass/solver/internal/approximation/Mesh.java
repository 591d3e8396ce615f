package dev.windlass.solver.internal.approximation;

import dev.windlass.model.Sorted;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.StorageRows;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where an {@link OuterModel} is exact: each cell's nodes, the losses' planes, and the stores that have binaries. */
public final class Mesh {
    /** A node this near another adds nothing but rounding. */
    private static final double LEAST_SPACING_MW = 1e-5;

    /** A convex curve begins with so many even pieces. */
    private static final int FIRST_PIECES = 3;

    /** Up to so many steps, a store that burns once gets binaries in every period, which saves rounds. */
    private static final int FEW_STEPS = 200;

    final double[][] nodesMw;

    /** By period: the outputs at which the losses have a tangent plane. */
    final List<List<double[]>> planes = new ArrayList<>();

    /** The storage steps whose direction is a binary. */
    final BitSet directed = new BitSet();

    private final Formulation formulation;

    public Mesh(Formulation formulation) {
        this.formulation = formulation;
        List<Cell> cells = formulation.cells();
        nodesMw = new double[cells.size()][];
        for (int c = 0; c < cells.size(); c++) {
            Cell cell = cells.get(c);
            UnitCurves curves = formulation.curves(cell);
            nodesMw[c] = curves.nodes(cell.lowMw(), cell.highMw());
            for (int k = 1; k < FIRST_PIECES && curves.bends() && curves.convexGoal(); k++) {
                addNode(c, cell.lowMw() + k * (cell.highMw() - cell.lowMw()) / FIRST_PIECES);
            }
        }
        IntStream.range(0, formulation.problem().periodCount()).forEach(t -> planes.add(new ArrayList<>()));
    }

    /**
     * Makes the model exact at a schedule, wherever it misses by more than a tolerance.
     *
     * @param tolerance in typical prices times MW, for one cell
     * @return whether anything was added
     */
    public boolean refineAt(Dispatch dispatch, double tolerance) {
        boolean added = false;
        for (int c = 0; c < nodesMw.length; c++) {
            Cell cell = formulation.cells().get(c);
            UnitCurves curves = formulation.curves(cell);
            if (curves.bends() && formulation.problem().on(dispatch, cell.period(), cell.unit())) {
                double mw = cell.clamp(dispatch.unitsMw(cell.period())[cell.unit()]);
                UnderEstimate under = new UnderEstimate(curves, nodesMw[c]);
                double miss = curves.goal.value(mw)
                        - under.at(under.goal, mw)
                        + formulation.caps().perEmission() * (curves.capped.value(mw) - under.at(under.capped, mw));
                added |= miss > tolerance && addNode(c, mw);
            }
        }
        for (int t = 0; t < planes.size() && formulation.problem().losses().isQuadratic(); t++) {
            added |= addPlane(t, dispatch.unitsMw(t), tolerance);
        }
        return added;
    }

    /** Gives binaries to the stores that burn energy at a point, and returns whether there were any. */
    public boolean directStores(double[] x) {
        List<StorageRows.Step> steps = formulation.storage().steps();
        int periods = formulation.problem().periodCount();
        int before = directed.cardinality();
        for (int s : formulation.storage().burning(x)) {
            int first = s - steps.get(s).period();
            directed.set(steps.size() <= FEW_STEPS ? first : s, steps.size() <= FEW_STEPS ? first + periods : s + 1);
        }
        return directed.cardinality() > before;
    }

    /** Whether the first model can be wrong about a schedule that it finds. */
    public boolean isRough() {
        return formulation.problem().losses().isQuadratic()
                || formulation.problem().grid() != null
                || formulation.cells().stream()
                        .anyMatch(cell -> formulation.curves(cell).bends());
    }

    public boolean directsStores() {
        return !directed.isEmpty();
    }

    private boolean addNode(int c, double mw) {
        double[] nodes = nodesMw[c];
        int above = Sorted.firstAbove(nodes, mw);
        if (above == 0
                || above == nodes.length
                || Math.min(mw - nodes[above - 1], nodes[above] - mw) < LEAST_SPACING_MW
                || formulation.curves(formulation.cells().get(c)).shape.prohibited(nodes[above - 1], nodes[above])) {
            return false;
        }
        nodesMw[c] = DoubleStream.concat(Arrays.stream(nodes), DoubleStream.of(mw))
                .sorted()
                .toArray();
        return true;
    }

    /** A plane at c misses the losses at P by {@code (P − c)ᵀ·B·(P − c)}. */
    private boolean addPlane(int t, double[] mw, double tolerance) {
        LossModel losses = formulation.problem().losses();
        for (double[] centre : planes.get(t)) {
            double[] distance = IntStream.range(0, mw.length)
                    .mapToDouble(i -> mw[i] - centre[i])
                    .toArray();
            if (Math.abs(losses.quadraticMw(distance)) <= tolerance) {
                return false;
            }
        }
        return planes.get(t).add(mw.clone());
    }
}
