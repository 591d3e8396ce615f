package dev.windlass.database;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;

/** Says in a few lines why the database stopped start-up, and what to do. {@code --debug} adds the stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class DatabaseFailures implements FailureAnalyzer {
    private static final String OWN_SCHEMA =
            "Give Windlass a database of its own, or a schema: run CREATE SCHEMA windlass"
                    + " AUTHORIZATION <its user>, and add currentSchema=windlass to the query of SPRING_DATASOURCE_URL.";

    private final Environment settings;

    DatabaseFailures(Environment settings) {
        this.settings = settings;
    }

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        FlywayException migration = deepest(failure, FlywayException.class);
        SQLException refusal = deepest(failure, SQLException.class);
        if (refusal != null && refusal.getSQLState() != null) {
            String cure = cure(refusal.getSQLState());
            return cure == null ? null : analysis(firstLine(refusal), cure, failure);
        } else if (migration == null) {
            return null;
        } else if (migration.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
            return analysis(
                    "its schema holds tables that are not Windlass's.",
                    OWN_SCHEMA + " Do not baseline with Flyway, which would skip the creation of Windlass's tables.",
                    failure);
        } else if (migration instanceof FlywayValidateException) {
            return analysis(
                    "its table flyway_schema_history records migrations that are not Windlass's, or were changed.",
                    OWN_SCHEMA + " Do not repair or baseline a history that another program keeps.",
                    failure);
        } else if (firstLine(migration).contains("Unable to determine")) {
            return analysis(
                    "the schema that the URL names does not exist, or this user may not use it.", OWN_SCHEMA, failure);
        }
        return null;
    }

    /** By SQLSTATE, which is the same in every language that the server may speak. */
    private @Nullable String cure(String state) {
        return switch (state) {
            case "28P01", "08004" ->
                DatabaseUrl.of(settings).isPresent()
                        ? "Check SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD. A password that is read from a"
                                + " file must not end in a newline."
                        : "The file named password in the data folder is not this database's. Restore it from the backup.";
            case "28000" ->
                "Check SPRING_DATASOURCE_USERNAME, and that the server's pg_hba.conf admits this user from this host,"
                        + " with or without TLS (sslmode in the URL).";
            case "3D000" -> "Create it with CREATE DATABASE <name> OWNER <the user>, or correct SPRING_DATASOURCE_URL.";
            case "08001", "08006", "57P03" ->
                "Check the host, port and sslmode in SPRING_DATASOURCE_URL, and that the server is up and can be reached"
                        + " from here. In a container, localhost is the container itself.";
            case "42501" ->
                "The user must be able to connect, create tables, and own those that Windlass has made. As the database's"
                        + " owner, run GRANT USAGE, CREATE ON SCHEMA <the schema> TO <the user>. Or: " + OWN_SCHEMA;
            case "3F000", "42P07", "42723" -> OWN_SCHEMA;
            case "42P01" ->
                "A baseline may have made Flyway skip the creation of Windlass's tables. Unset"
                        + " SPRING_FLYWAY_BASELINE_ON_MIGRATE. " + OWN_SCHEMA;
            case "25006" -> "It is a standby, or read-only. Point SPRING_DATASOURCE_URL at the primary.";
            case "53100" -> "Free some space on the database's disk.";
            case "53300" ->
                "Raise the server's max_connections, or lower SPRING_DATASOURCE_HIKARI_MAXIMUM_POOL_SIZE on each instance.";
            default -> null;
        };
    }

    private FailureAnalysis analysis(String cause, String cure, Throwable failure) {
        String database = DatabaseUrl.of(settings)
                .map(url -> "The database" + url.place().map(" at "::concat).orElse(""))
                .orElse("The embedded database");
        return new FailureAnalysis(database + " cannot be used: " + cause, cure, failure);
    }

    private static String firstLine(Throwable failure) {
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        // The driver says no more than that an attempt failed.
        return failure.getCause() instanceof IOException network ? line + " (" + network + ")" : line;
    }

    private static <T extends Throwable> @Nullable T deepest(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }
}
