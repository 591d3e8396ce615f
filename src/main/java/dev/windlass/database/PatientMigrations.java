package dev.windlass.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Lets a migration, and the wait for another instance's, take as long as it needs. The pool's timeouts suit requests. */
final class PatientMigrations implements FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(PatientMigrations.class);
    private static final int FOR_EVER = -1;

    @Override
    public void migrate(Flyway configured) {
        DataSource pool = configured.getConfiguration().getDataSource();
        LOG.info("Bringing the database's schema up to date");
        Flyway.configure(configured.getConfiguration().getClassLoader())
                .configuration(configured.getConfiguration())
                .dataSource(new WithoutTimeouts(pool))
                .lockRetryCount(FOR_EVER)
                .load()
                .migrate();
        if (pool instanceof HikariDataSource hikari) {
            hikari.getHikariPoolMXBean().softEvictConnections();
        }
    }

    private static final class WithoutTimeouts extends DelegatingDataSource {
        WithoutTimeouts(DataSource pool) {
            super(pool);
        }

        @Override
        public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            try (Statement statement = connection.createStatement()) {
                connection.setNetworkTimeout(Runnable::run, 0);
                statement.execute("set statement_timeout = 0; set idle_in_transaction_session_timeout = 0");
                return connection;
            } catch (SQLException failure) {
                connection.close();
                throw failure;
            }
        }
    }
}
