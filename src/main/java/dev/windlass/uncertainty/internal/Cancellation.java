package dev.windlass.uncertainty.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Ends long calculations when their caller has stopped. */
public final class Cancellation {
    public static final BooleanSupplier NEVER = () -> false;

    private Cancellation() {}

    public static void check(BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("Stopped while the renewable allowances were being computed.");
        }
    }
}
