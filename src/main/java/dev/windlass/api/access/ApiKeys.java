package dev.windlass.api.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** The configured keys. Entries are {@code name:key} or {@code name:key:admin}, parted by commas or lines. */
final class ApiKeys {
    private static final String SETTING = "WINDLASS_ACCESS_API_KEYS";
    private static final String FILE_SETTING = SETTING + "_FILE";
    private static final Pattern ENTRY = Pattern.compile("([A-Za-z0-9][A-Za-z0-9._@-]{0,30}):([^:]*)(:admin)?");
    private static final String FORM =
            "Write each entry as name:key or name:key:admin, and part entries with commas or "
                    + "lines. A name has up to 31 letters, digits and . _ @ -.";

    private record Entry(Secret key, Identity identity, String place) {}

    private final List<Entry> entries = new ArrayList<>();

    ApiKeys(AccessSettings settings) {
        addAll(String.join(",", settings.apiKeys()), SETTING);
        if (!settings.apiKeysFile().isBlank()) {
            int before = entries.size();
            addAll(Secret.readFile(settings.apiKeysFile(), FILE_SETTING), FILE_SETTING);
            if (entries.size() == before) {
                throw new FailureAnalyzedException("The file that " + FILE_SETTING + " names holds no key.", FORM);
            }
        }
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Compares with every key, so that the time taken does not tell which one matched. */
    Optional<Identity> identify(Secret presented) {
        Identity found = null;
        for (Entry entry : entries) {
            if (entry.key().matches(presented)) {
                found = entry.identity();
            }
        }
        return Optional.ofNullable(found);
    }

    private void addAll(String text, String setting) {
        List<String> written = text.lines()
                .filter(line -> !line.strip().startsWith("#"))
                .flatMap(Pattern.compile(",")::splitAsStream)
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
        for (int index = 0; index < written.size(); index++) {
            add(written.get(index), "entry %d of %s".formatted(index + 1, setting));
        }
    }

    /** A name is too short to be a key, so an entry written as key:name cannot put its key into jobs and logs. */
    private void add(String written, String place) {
        Matcher parts = ENTRY.matcher(written);
        if (!parts.matches()) {
            throw new FailureAnalyzedException("The form of " + place + " is wrong.", FORM);
        }
        Secret key = Secret.configured(parts.group(2), "The key in " + place);
        for (Entry earlier : entries) {
            if (earlier.key().matches(key)) {
                throw new FailureAnalyzedException(
                        "The key in %s is the same as in %s.".formatted(place, earlier.place()),
                        "Give each entry its own key.");
            }
        }
        entries.add(new Entry(key, Identity.ofKey(parts.group(1), parts.group(3) != null), place));
    }
}
