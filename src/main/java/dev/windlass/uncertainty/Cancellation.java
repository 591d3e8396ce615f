package dev.windlass.uncertainty;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends long calculations when their caller has stopped. */
final class Cancellation {
    static final BooleanSupplier NEVER = () -> false;

    private Cancellation() {}

    static void check(BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("Stopped while the renewable allowances were being computed.");
        }
    }
}
