package dev.windlass.model.rules.internal;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One space of names, which several lists may share. */
public final class Ids {
    private final Map<String, String> owners = new HashMap<>();
    private final String bearers;
    private final String example;

    /** @param bearers finishes the sentence "Give each … its own" */
    public Ids(String bearers, String example) {
        this.bearers = bearers;
        this.example = example;
    }

    /** @param faults placed at the object that holds the list */
    public <T> void check(String list, List<T> entries, Function<T, String> idOf, Faults faults) {
        for (int i = 0; i < entries.size(); i++) {
            String id = idOf.apply(entries.get(i));
            Faults here = faults.at(list).at(i);
            String owner = owners.putIfAbsent(id, list + "/" + i);
            Checks.text("id", id, here);
            if (id.isBlank()) {
                here.add("id", "id is blank. Give a name such as " + quoted(example) + ".");
            } else if (owner != null) {
                here.add(
                        "id",
                        "The id " + quoted(id) + " is already that of " + owner + ". Give each " + bearers
                                + " its own.");
            }
        }
    }
}
