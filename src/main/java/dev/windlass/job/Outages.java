package dev.windlass.job;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.transaction.TransactionException;

/** Tells a database that is away, and worth waiting for, from one that rejects a statement. */
public final class Outages {
    /** SQLSTATE: connection lost, out of resources, shut down or starting, deadlock, idle too long, read-only standby. */
    private static final List<String> PASSING_STATES = List.of("08", "53", "57", "40", "25P03", "25006");

    private static final String DISK_FULL = "53100";

    private Outages() {}

    /** Whether the database itself said that its disk is full. */
    public static boolean diskFull(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState()));
    }

    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // A broken connection fails its rollback too, and that failure hides the first.
            if (cause instanceof TransactionException
                    || cause instanceof SQLTransientException
                    || cause instanceof org.hibernate.TransactionException) {
                return true;
            }
            if (cause instanceof SQLException sql
                    && sql.getSQLState() != null
                    && PASSING_STATES.stream().anyMatch(sql.getSQLState()::startsWith)) {
                return true;
            }
        }
        return false;
    }
}
