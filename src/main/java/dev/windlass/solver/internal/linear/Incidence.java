package dev.windlass.solver.internal.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A model's entries, grouped by row or by column. */
public final class Incidence {
    private final LinearModel model;
    private final int[] first;
    private final int[] entries;

    private Incidence(LinearModel model, int groups, IntUnaryOperator groupOf) {
        this.model = model;
        first = new int[groups + 1];
        entries = new int[model.entries()];
        for (int entry = 0; entry < entries.length; entry++) {
            first[groupOf.applyAsInt(entry) + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] next = first.clone();
        for (int entry = 0; entry < entries.length; entry++) {
            entries[next[groupOf.applyAsInt(entry)]++] = entry;
        }
    }

    public static Incidence byRow(LinearModel model) {
        return new Incidence(model, model.rows(), model::entryRow);
    }

    public static Incidence byColumn(LinearModel model) {
        return new Incidence(model, model.columns(), model::entryColumn);
    }

    public LinearModel model() {
        return model;
    }

    public int[] entries(int group) {
        return Arrays.copyOfRange(entries, first[group], first[group + 1]);
    }
}
