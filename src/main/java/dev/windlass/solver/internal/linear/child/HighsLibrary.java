package dev.windlass.solver.internal.linear.child;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/** The part of HiGHS's C API in use, under its own names. Its integers are 32 bits wide. */
final class HighsLibrary {
    static final int ERROR = -1;
    static final int COLUMN_WISE = 1;
    static final int MINIMISE = 1;
    static final int FEASIBLE_SOLUTION = 2;

    static final int MODEL_OPTIMAL = 7;
    static final int MODEL_INFEASIBLE = 8;
    static final int MODEL_UNBOUNDED = 10;
    static final int MODEL_NODE_LIMIT = 16;
    static final int MODEL_INTERRUPTED = 17;

    static final int ON_SIMPLEX_INTERRUPT = 1;
    static final int ON_IPM_INTERRUPT = 2;
    static final int ON_MIP_IMPROVING_SOLUTION = 4;
    static final int ON_MIP_INTERRUPT = 6;

    /** JNA finds the method by reflection. The first field of {@code dataIn} is the flag that interrupts. */
    public interface Listener extends Callback {
        void invoke(int event, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    private HighsLibrary() {}

    static void load(String path) {
        Native.register(HighsLibrary.class, NativeLibrary.getInstance(path));
    }

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] columnLow,
            double[] columnHigh,
            double[] rowLow,
            double[] rowHigh,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    static native int Highs_changeRowBounds(Pointer highs, int row, double low, double high);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setSolution(
            Pointer highs, double[] values, Pointer rowSums, Pointer reducedCosts, Pointer duals);

    static native int Highs_getSolution(
            Pointer highs, double[] values, Pointer reducedCosts, Pointer rowSums, double[] duals);

    static native int Highs_setCallback(Pointer highs, Listener listener, Pointer userData);

    static native int Highs_startCallback(Pointer highs, int event);

    static native Pointer Highs_getCallbackDataOutItem(Pointer dataOut, String item);

    static native int Highs_zeroAllClocks(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_run(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native double Highs_getObjectiveValue(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);
}
