package dev.windlass.model.internal.flow;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;

/**
 * The matrix B of {@code B·angles = injections}, less each island's reference, as sparse factors L·U. Reactances may
 * be negative, so B need not be definite. Safe to share between threads.
 */
final class SusceptanceMatrix {
    /** A pivot below this share of the susceptances behind it has too few digits left for outage factors, or is 0. */
    private static final double LEAST_PIVOT_SHARE = 1e-10;

    private final int size;

    /** By bus: where its equation and its angle stand in the factors. References share the spare place at the end. */
    private final int[] equation;

    private final int[] unknown;

    /** By bus; 0 for a reference, which keeps the spare place at 0. */
    private final double[] rowScale;

    private final Triangle lowerColumns;
    private final Triangle upperRows;
    private final double[] pivots;

    /** A factor without its diagonal. Slice j has the entries from {@code start[j]} up to {@code start[j + 1]}. */
    private static final class Triangle {
        final int[] start;
        final int[] index;
        final double[] value;

        Triangle(DMatrixSparseCSC factor) {
            start = new int[factor.numCols + 1];
            index = new int[factor.nz_length - factor.numCols];
            value = new double[index.length];
            int count = 0;
            for (int j = 0; j < factor.numCols; j++) {
                for (int p = factor.col_idx[j]; p < factor.col_idx[j + 1]; p++) {
                    if (factor.nz_rows[p] != j) {
                        index[count] = factor.nz_rows[p];
                        value[count++] = factor.nz_values[p];
                    }
                }
                start[j + 1] = count;
            }
        }
    }

    private SusceptanceMatrix(int[] unknown, double[] rowScale, LuUpLooking_DSCC factors) {
        this.size = factors.getU().numCols;
        this.unknown = unknown;
        this.rowScale = rowScale;
        int[] pivotOfRow = factors.getPinv();
        equation = Arrays.stream(unknown)
                .map(j -> j == size ? size : pivotOfRow[j])
                .toArray();
        lowerColumns = new Triangle(factors.getL());
        upperRows = new Triangle(CommonOps_DSCC.transpose(factors.getU(), null, null));
        pivots = new double[size];
        Arrays.setAll(pivots, j -> factors.getU().get(j, j));
    }

    /** Empty if the matrix is singular, as far as rounding can tell. */
    static Optional<SusceptanceMatrix> factorise(Topology topology, double[] susceptance) {
        int[] order = MinimumDegree.order(topology);
        int[] unknown = new int[topology.busCount()];
        Arrays.fill(unknown, order.length);
        double[] rowScale = new double[topology.busCount()];
        for (int j = 0; j < order.length; j++) {
            unknown[order[j]] = j;
            // EJML pivots on a column's largest entry. Rows that shrink down the order settle its many ties for the
            // diagonal, which keeps the order's sparsity.
            rowScale[order[j]] = 1 - 0.5 * j / order.length;
        }
        LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
        if (!factors.decompose(assemble(topology, susceptance, order, unknown, rowScale))) {
            return Optional.empty();
        }
        return Optional.of(new SusceptanceMatrix(unknown, rowScale, factors))
                .filter(matrix -> matrix.outweighsRounding(topology, susceptance));
    }

    /** Rounding errs by a share of the susceptances at a bus, and elimination hands that error on to later pivots. */
    private boolean outweighsRounding(Topology topology, double[] susceptance) {
        double[] squares = new double[size + 1];
        for (int line = 0; line < susceptance.length; line++) {
            squares[equation[topology.from(line)]] += susceptance[line] * susceptance[line];
            squares[equation[topology.to(line)]] += susceptance[line] * susceptance[line];
        }
        for (int j = 0; j < size; j++) {
            if (!(Math.abs(pivots[j]) > LEAST_PIVOT_SHARE * Math.sqrt(squares[j]))) {
                return false;
            }
            for (int p = lowerColumns.start[j]; p < lowerColumns.start[j + 1]; p++) {
                squares[lowerColumns.index[p]] += lowerColumns.value[p] * lowerColumns.value[p] * squares[j];
            }
        }
        return true;
    }

    private static DMatrixSparseCSC assemble(
            Topology topology, double[] susceptance, int[] order, int[] unknown, double[] rowScale) {
        DMatrixSparseCSC matrix =
                new DMatrixSparseCSC(order.length, order.length, order.length + 2 * topology.lineCount());
        int[] entryOfRow = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            int bus = order[j];
            int diagonal = matrix.nz_length++;
            matrix.nz_rows[diagonal] = j;
            for (int line : topology.linesAt(bus)) {
                int other = topology.otherEnd(line, bus);
                int row = unknown[other];
                if (row != j) {
                    matrix.nz_values[diagonal] += rowScale[bus] * susceptance[line];
                }
                if (row != j && row != order.length) {
                    if (entryOfRow[row] <= diagonal) {
                        entryOfRow[row] = matrix.nz_length++;
                        matrix.nz_rows[entryOfRow[row]] = row;
                    }
                    matrix.nz_values[entryOfRow[row]] -= rowScale[other] * susceptance[line];
                }
            }
            matrix.col_idx[j + 1] = matrix.nz_length;
        }
        return matrix;
    }

    /** The angles, by bus. Each island's reference takes up whatever its injections leave over. */
    double[] solve(double[] injections) {
        double[] x = new double[size + 1];
        for (int bus = 0; bus < injections.length; bus++) {
            x[equation[bus]] = rowScale[bus] * injections[bus];
        }
        for (int j = 0; j < size; j++) {
            double known = x[j];
            if (known != 0) {
                for (int p = lowerColumns.start[j]; p < lowerColumns.start[j + 1]; p++) {
                    x[lowerColumns.index[p]] -= lowerColumns.value[p] * known;
                }
            }
        }
        for (int j = size - 1; j >= 0; j--) {
            double rest = x[j];
            for (int p = upperRows.start[j]; p < upperRows.start[j + 1]; p++) {
                rest -= upperRows.value[p] * x[upperRows.index[p]];
            }
            x[j] = rest / pivots[j];
        }
        double[] angles = new double[injections.length];
        for (int bus = 0; bus < angles.length; bus++) {
            angles[bus] = x[unknown[bus]];
        }
        return angles;
    }

    /**
     * Room for solving many transfers of 1 MW at once, each in a lane of its own. The loops over lanes compile to
     * vector instructions, and no lane's figures depend on another's. For one thread.
     */
    final class Transfers {
        private final double[][] x;
        private final boolean[] nonzero = new boolean[size + 1];
        private final boolean[] wanted = new boolean[size + 1];

        Transfers(int lanes) {
            x = new double[size + 1][lanes];
        }

        void add(int lane, int fromBus, int toBus) {
            inject(lane, fromBus, 1);
            inject(lane, toBus, -1);
        }

        /** Solves the transfers added since the last {@link #clear}, for every bus. */
        void solve() {
            Arrays.fill(wanted, true);
            solveAtEnds();
        }

        /** Solves only for the transfers' own buses, which takes a small part of the factors. */
        void solveAtEnds() {
            for (int j = 0; j < size; j++) {
                for (int p = lowerColumns.start[j]; nonzero[j] && p < lowerColumns.start[j + 1]; p++) {
                    nonzero[lowerColumns.index[p]] = true;
                    subtract(x[lowerColumns.index[p]], lowerColumns.value[p], x[j]);
                }
                for (int p = upperRows.start[j]; wanted[j] && p < upperRows.start[j + 1]; p++) {
                    wanted[upperRows.index[p]] = true;
                }
            }
            for (int j = size - 1; j >= 0; j--) {
                if (wanted[j]) {
                    for (int p = upperRows.start[j]; p < upperRows.start[j + 1]; p++) {
                        subtract(x[j], upperRows.value[p], x[upperRows.index[p]]);
                    }
                    scale(x[j], 1 / pivots[j]);
                }
            }
        }

        /** By lane. */
        double[] angles(int bus) {
            return x[unknown[bus]];
        }

        void clear() {
            for (int j = 0; j < size; j++) {
                if (nonzero[j] || wanted[j]) {
                    Arrays.fill(x[j], 0);
                }
            }
            Arrays.fill(nonzero, false);
            Arrays.fill(wanted, false);
        }

        private void inject(int lane, int bus, double mw) {
            x[equation[bus]][lane] += rowScale[bus] * mw;
            nonzero[equation[bus]] = true;
            wanted[unknown[bus]] = true;
        }
    }

    private static void subtract(double[] target, double factor, double[] source) {
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] -= factor * source[lane];
        }
    }

    private static void scale(double[] target, double factor) {
        for (int lane = 0; lane < target.length; lane++) {
            target[lane] *= factor;
        }
    }
}
