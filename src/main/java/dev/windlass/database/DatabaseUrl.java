package dev.windlass.database;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/** The setting that names a PostgreSQL in place of the embedded one. It may hold a password, so it is never quoted. */
final class DatabaseUrl {
    private static final String EXAMPLE = "jdbc:postgresql://HOST:5432/DATABASE";

    /** The credentials, if any, and then the hosts with the database. */
    private static final Pattern PARTS =
            Pattern.compile("(?i)[a-z0-9+:]+://(?<credentials>[^?]*@)?(?<place>[\\w.,:\\[\\]-]*/[\\w.%-]*)(\\?.*)?");

    private final String text;

    private DatabaseUrl(String text) {
        this.text = text;
    }

    static Optional<DatabaseUrl> of(Environment settings) {
        return Optional.ofNullable(settings.getProperty("spring.datasource.url"))
                .map(DatabaseUrl::new);
    }

    /** The host and the database, where those can be told from the rest. */
    Optional<String> place() {
        Matcher parts = PARTS.matcher(text);
        return parts.matches() ? Optional.of(parts.group("place")) : Optional.empty();
    }

    void check() {
        if (text.isBlank()) {
            throw new FailureAnalyzedException(
                    "SPRING_DATASOURCE_URL is set, but empty.",
                    "Give it as " + EXAMPLE + ", or unset it to use the embedded database.");
        }
        boolean hasCredentials = text.matches("[^/]*//[^?/]*@.*");
        if (hasCredentials || !text.matches("jdbc[\\w:-]*:postgresql:.*")) {
            String mended = text.contains("postgres")
                    ? place().map("jdbc:postgresql://"::concat).orElse(EXAMPLE)
                    : EXAMPLE;
            throw new FailureAnalyzedException(
                    "SPRING_DATASOURCE_URL is not a JDBC URL for PostgreSQL, which starts with jdbc:postgresql:// and has"
                            + " no user or password before its host.",
                    "Write it as %s%s, and set SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD."
                            .formatted(mended, text.contains("?") ? " with your options after it" : ""));
        }
    }
}
