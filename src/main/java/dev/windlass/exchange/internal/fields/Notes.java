package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.Upload;
import dev.windlass.model.rules.Wording;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what holds for many rows into one warning that names them. */
public final class Notes {
    private final Map<String, Set<String>> ids = new LinkedHashMap<>();

    public void add(String note, String id) {
        ids.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(id);
    }

    public void warn(Upload upload) {
        ids.forEach((note, named) -> upload.warn(note + ": " + Wording.some(List.copyOf(named)) + "."));
    }
}
