package dev.windlass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Kron's loss formula over the thermal units, in MW: {@code Pᵀ·b·P + b0·P + b00Mw}. */
public record Losses(
        @Nullable List<Vector> b,
        @Nullable Vector b0,
        @WhenAbsent("0") double b00Mw) {

    public Losses {
        b = b == null ? null : List.copyOf(b);
    }

    /** The part of the losses that the units' output causes: all but {@code b00Mw}. */
    public double causedMw(Vector unitsMw) {
        double total = 0;
        for (int i = 0; i < unitsMw.size(); i++) {
            double perMw = b0 == null ? 0 : b0.get(i);
            if (b != null) {
                Vector row = b.get(i);
                for (int j = 0; j < unitsMw.size(); j++) {
                    perMw += row.get(j) * unitsMw.get(j);
                }
            }
            total += perMw * unitsMw.get(i);
        }
        return total;
    }
}
