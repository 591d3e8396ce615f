package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.table.Heading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headings by which a table's fields go: their own paths, and the usual names. */
public final class Vocabulary {
    private final Map<String, String> paths = new HashMap<>();
    private final List<String> fields;
    private final Pattern gluedUnit;

    /** @param aliases a line for each field: its path, then its other names in lower case without spaces */
    public Vocabulary(List<String> fields, String aliases) {
        this(fields, "mw", aliases);
    }

    /** @param gluedUnits a pattern of the fields' own units, which may end a name */
    public Vocabulary(List<String> fields, String gluedUnits, String aliases) {
        this.gluedUnit = Pattern.compile("(" + gluedUnits + ")$");
        this.fields = fields;
        fields.forEach(path -> paths.put(Heading.key(path), path));
        aliases.lines().map(line -> line.strip().split(" +")).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                paths.put(words[i], words[0]);
            }
        });
    }

    public List<String> fields() {
        return fields;
    }

    public Optional<String> find(Heading heading) {
        String key = heading.key();
        // The last two drop a glued unit, and the index of "a_i" or "Pi,min".
        return Stream.of(
                        key,
                        key + Heading.key(heading.unit()),
                        gluedUnit.matcher(key).replaceFirst(""),
                        key.replaceFirst("(?<=^p)g?i|(?<=.)i$", ""))
                .map(paths::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public boolean knows(String heading) {
        return find(Heading.of(heading)).isPresent();
    }
}
