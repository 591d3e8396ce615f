package dev.windlass.model.rules;

import static dev.windlass.model.rules.Wording.quoted;

import java.util.Map;
import java.util.regex.Pattern;

/** The rules of a caller's own labels. */
final class LabelRules {
    private static final int MOST_LABELS = 32;
    private static final int LONGEST_VALUE = 255;

    /** Without a colon or an equals sign, which end the name in a filter. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._/-]{1,63}");

    private LabelRules() {}

    static void check(Map<String, String> labels, Faults faults) {
        if (labels.size() > MOST_LABELS) {
            faults.add("labels has " + labels.size() + " entries. Keep at most " + MOST_LABELS + ".");
            return;
        }
        labels.forEach((name, value) -> {
            if (!NAME.matcher(name).matches()) {
                faults.add("A label is named " + quoted(name) + ". Use 1 to 63 letters, digits and . _ / -");
            } else if (value.length() > LONGEST_VALUE) {
                faults.add(
                        name.replace("/", "~1"),
                        name + " has " + value.length() + " characters. Shorten it to " + LONGEST_VALUE + ".");
            }
        });
    }
}
