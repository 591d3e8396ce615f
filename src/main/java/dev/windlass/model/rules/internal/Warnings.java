package dev.windlass.model.rules.internal;

import dev.windlass.model.rules.Wording;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Words one finding for all the entries of a list that it concerns. */
public final class Warnings {
    private Warnings() {}

    public static <T> void name(
            List<T> entries, Function<T, String> idOf, Predicate<T> odd, String finding, List<String> warnings) {
        List<String> ids = entries.stream().filter(odd).map(idOf).toList();
        if (!ids.isEmpty()) {
            warnings.add(finding + ": " + Wording.some(ids) + ".");
        }
    }
}
