package dev.windlass.job;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Listens for the notifications that the job table sends. They only hasten what polling would find. */
@Component
class JobSignals implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(JobSignals.class);
    private static final int QUIET_MILLIS = 1000;

    private final HikariDataSource pool;
    private final Workers workers;
    private final JobWatch watch;
    private volatile boolean running;

    JobSignals(HikariDataSource pool, Workers workers, JobWatch watch) {
        this.pool = pool;
        this.workers = workers;
        this.watch = watch;
    }

    private void listenUntilStopped() {
        while (running) {
            try (Connection connection = pool.getConnection()) {
                try {
                    listen(connection);
                } finally {
                    // Back in the pool it would go on collecting notifications that nobody reads.
                    pool.evictConnection(connection);
                }
            } catch (SQLException | RuntimeException | OutOfMemoryError failure) {
                if (Outages.caused(failure)) {
                    workers.databaseWasAway();
                }
                if (running) {
                    LOG.warn("Not listening for job notifications: {}", failure.toString());
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS));
                }
            }
        }
    }

    private void listen(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen windlass_job");
            PGConnection postgres = connection.unwrap(PGConnection.class);
            while (running) {
                PGNotification[] notifications = postgres.getNotifications(QUIET_MILLIS);
                if (notifications == null || notifications.length == 0) {
                    // A connection whose server has vanished is as quiet as an idle one.
                    statement.execute("select");
                    continue;
                }
                for (PGNotification notification : notifications) {
                    if (notification.getParameter().equals("queued")) {
                        workers.wake();
                    } else {
                        watch.announce(UUID.fromString(notification.getParameter()));
                    }
                }
            }
        }
    }

    @Override
    public void start() {
        running = true;
        Thread thread = new Thread(this::listenUntilStopped, "job-signals");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
