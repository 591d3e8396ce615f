package dev.windlass.exchange.cases;

import dev.windlass.exchange.table.Heading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The headings by which a table's fields go: their own paths, and the usual names. */
final class Vocabulary {
    private final Map<String, String> paths = new HashMap<>();
    private final List<String> fields;

    /** @param aliases a line for each field: its path, then its other names in lower case without spaces */
    Vocabulary(List<String> fields, String aliases) {
        this.fields = fields;
        fields.forEach(path -> paths.put(Heading.key(path), path));
        aliases.lines().map(line -> line.strip().split(" +")).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                paths.put(words[i], words[0]);
            }
        });
    }

    List<String> fields() {
        return fields;
    }

    Optional<String> find(Heading heading) {
        String key = heading.key();
        // The last two drop a glued unit, and the index of "a_i" or "Pi,min".
        return Stream.of(
                        key,
                        key + Heading.key(heading.unit()),
                        key.replaceFirst("mw$", ""),
                        key.replaceFirst("(?<=^p)g?i|(?<=.)i$", ""))
                .map(paths::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    boolean knows(String heading) {
        return find(Heading.of(heading)).isPresent();
    }
}
