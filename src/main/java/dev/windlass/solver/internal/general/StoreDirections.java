package dev.windlass.solver.internal.general;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.formulation.StorageRows;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.system.Operation;
import java.util.BitSet;

/** The periods in which a store may only charge, or only discharge, so that it cannot burn energy by doing both. */
final class StoreDirections {
    private final StorageRows storage;

    /** The columns that are held at 0. */
    private final BitSet closed = new BitSet();

    StoreDirections(StorageRows storage) {
        this.storage = storage;
    }

    boolean holdsAny() {
        return !closed.isEmpty();
    }

    void imposeOn(LinearModel model) {
        closed.stream().forEach(column -> model.setColumnBounds(column, 0, 0));
    }

    void holdAsIn(StoreDirections other) {
        closed.or(other.closed);
    }

    /** Where the schedule has a store charge or discharge. */
    void holdAsIn(Dispatch dispatch) {
        for (StorageRows.Step step : storage.steps()) {
            Operation operation = dispatch.operation(step.period());
            if (operation != null && operation.storageMw[step.index()] != 0) {
                hold(step, operation.storageMw[step.index()]);
            }
        }
    }

    /**
     * Holds every step that is in use to the direction of its net output, because burning moves to other periods once it is
     * barred in one. Returns whether that holds any more than before.
     */
    boolean holdAsIn(double[] x) {
        int before = closed.cardinality();
        for (StorageRows.Step step : storage.steps()) {
            if (x[step.charge()] > 0 || x[step.discharge()] > 0) {
                hold(step, step.netMw(x));
            }
        }
        return closed.cardinality() > before;
    }

    private void hold(StorageRows.Step step, double netMw) {
        if (step.store().couldBurn()) {
            closed.set(netMw > 0 ? step.charge() : step.discharge());
        }
    }
}
