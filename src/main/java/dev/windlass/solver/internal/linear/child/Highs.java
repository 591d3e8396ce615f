package dev.windlass.solver.internal.linear.child;

import com.sun.jna.Pointer;
import dev.windlass.solver.internal.linear.Basis;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** One instance of HiGHS with one model. None serves two requests, so no answer depends on an earlier one. */
final class Highs implements AutoCloseable {
    /** The least that HiGHS allows. It drops coefficients below this. */
    private static final double SMALLEST_COEFFICIENT = 1e-12;

    private final Pointer handle = HighsLibrary.Highs_create();
    private final PackedModel model;
    private long iterations;

    /** Native code holds no reference that the collector can see, so the listener lives as long as the process. */
    private static final Events EVENTS = new Events();

    Highs(PackedModel model, boolean integers, BooleanSupplier stopped) {
        this.model = model;
        set("output_flag", false);
        set("threads", 1);
        set("small_matrix_value", SMALLEST_COEFFICIENT);
        require(
                HighsLibrary.Highs_passMip(
                        handle,
                        model.columns(),
                        model.rows(),
                        model.start[model.columns()],
                        HighsLibrary.COLUMN_WISE,
                        HighsLibrary.MINIMISE,
                        model.offset,
                        model.cost,
                        model.columnLow,
                        model.columnHigh,
                        model.rowLow,
                        model.rowHigh,
                        model.start,
                        model.index,
                        model.value,
                        integers ? model.integer : new int[model.columns()]),
                "the model");
        EVENTS.stopped = stopped;
        HighsLibrary.Highs_setCallback(handle, EVENTS, Pointer.NULL);
        HighsLibrary.Highs_startCallback(handle, HighsLibrary.ON_SIMPLEX_INTERRUPT);
        HighsLibrary.Highs_startCallback(handle, HighsLibrary.ON_IPM_INTERRUPT);
    }

    void set(String option, boolean value) {
        require(HighsLibrary.Highs_setBoolOptionValue(handle, option, value ? 1 : 0), option);
    }

    void set(String option, int value) {
        require(HighsLibrary.Highs_setIntOptionValue(handle, option, value), option);
    }

    void set(String option, double value) {
        require(HighsLibrary.Highs_setDoubleOptionValue(handle, option, value), option);
    }

    void set(String option, String value) {
        require(HighsLibrary.Highs_setStringOptionValue(handle, option, value), option);
    }

    void setRowBounds(int row, double low, double high) {
        require(HighsLibrary.Highs_changeRowBounds(handle, row, low, high), "a row's bounds");
    }

    /** HiGHS repairs a basis that is singular or has the wrong number of basics. Returns whether it took this one. */
    boolean startFrom(Basis basis) {
        int[] columns = widened(basis.columns, model.columns(), Basis.AT_LOW);
        int[] rows = widened(basis.rows, model.rows(), Basis.BASIC);
        return HighsLibrary.Highs_setBasis(handle, columns, rows) != HighsLibrary.ERROR;
    }

    void startFrom(double[] point) {
        require(HighsLibrary.Highs_setSolution(handle, point, Pointer.NULL, Pointer.NULL, Pointer.NULL), "the start");
    }

    void watchSearch(Consumer<double[]> points, DoubleConsumer bounds) {
        EVENTS.points = point -> points.accept(point.getDoubleArray(0, model.columns()));
        EVENTS.bounds = bounds;
        HighsLibrary.Highs_startCallback(handle, HighsLibrary.ON_MIP_IMPROVING_SOLUTION);
        HighsLibrary.Highs_startCallback(handle, HighsLibrary.ON_MIP_INTERRUPT);
    }

    void forgetBasis() {
        HighsLibrary.Highs_clearSolver(handle);
    }

    /** Returns the model's status. */
    int run() {
        HighsLibrary.Highs_zeroAllClocks(handle);
        HighsLibrary.Highs_run(handle);
        iterations += Math.max(0, intInfo("simplex_iteration_count"));
        return HighsLibrary.Highs_getModelStatus(handle);
    }

    /** Over all runs. */
    long iterations() {
        return iterations;
    }

    double objective() {
        return HighsLibrary.Highs_getObjectiveValue(handle);
    }

    double searchBound() {
        double[] value = {Double.NEGATIVE_INFINITY};
        HighsLibrary.Highs_getDoubleInfoValue(handle, "mip_dual_bound", value);
        return value[0];
    }

    boolean hasPoint() {
        return intInfo("primal_solution_status") == HighsLibrary.FEASIBLE_SOLUTION;
    }

    boolean hasBasis() {
        return intInfo("basis_validity") == 1;
    }

    void readSolution(double[] values, double[] duals) {
        HighsLibrary.Highs_getSolution(handle, values, Pointer.NULL, Pointer.NULL, duals);
    }

    Basis basis() {
        int[] columns = new int[model.columns()];
        int[] rows = new int[model.rows()];
        HighsLibrary.Highs_getBasis(handle, columns, rows);
        return new Basis(narrowed(columns), narrowed(rows));
    }

    @Override
    public void close() {
        HighsLibrary.Highs_destroy(handle);
        EVENTS.forget();
    }

    private int intInfo(String name) {
        int[] value = new int[1];
        HighsLibrary.Highs_getIntInfoValue(handle, name, value);
        return value[0];
    }

    private static int[] widened(byte[] statuses, int length, byte beyond) {
        int[] wide = new int[length];
        Arrays.setAll(wide, i -> i < statuses.length ? statuses[i] : beyond);
        return wide;
    }

    /** HiGHS numbers the three statuses as we do, and has two more for what is nonbasic without a bound. */
    private static byte[] narrowed(int[] statuses) {
        byte[] narrow = new byte[statuses.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = statuses[i] > Basis.AT_HIGH ? Basis.AT_LOW : (byte) statuses[i];
        }
        return narrow;
    }

    private static void require(int status, String what) {
        if (status == HighsLibrary.ERROR) {
            throw new IllegalStateException("HiGHS refused " + what);
        }
    }

    private static final class Events implements HighsLibrary.Listener {
        BooleanSupplier stopped = () -> false;
        Consumer<Pointer> points = point -> {};
        DoubleConsumer bounds = bound -> {};

        @Override
        public void invoke(int event, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData) {
            if (event == HighsLibrary.ON_MIP_IMPROVING_SOLUTION) {
                points.accept(HighsLibrary.Highs_getCallbackDataOutItem(dataOut, "mip_solution"));
            } else if (event == HighsLibrary.ON_MIP_INTERRUPT) {
                bounds.accept(HighsLibrary.Highs_getCallbackDataOutItem(dataOut, "mip_dual_bound")
                        .getDouble(0));
            }
            // HiGHS never clears the flag, and allows it to be raised only on the events named for it.
            if (dataIn != null) {
                dataIn.setInt(0, event != HighsLibrary.ON_MIP_IMPROVING_SOLUTION && stopped.getAsBoolean() ? 1 : 0);
            }
        }

        /** Lets go of the model. */
        void forget() {
            points = point -> {};
            bounds = bound -> {};
        }
    }
}
