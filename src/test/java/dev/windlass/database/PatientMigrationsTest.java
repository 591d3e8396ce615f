package dev.windlass.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.windlass.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class PatientMigrationsTest {
    @Test
    void aMigrationOutlastsTheTimeoutsWhichThenHoldAgain(@TempDir Path folder) throws IOException, SQLException {
        TestDatabase database = TestDatabase.create();
        Files.writeString(folder.resolve("V1__slow.sql"), "select pg_sleep(2.5); create table done ();");
        try (var pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.url());
            pool.setUsername(database.user());
            pool.setPassword(database.password());
            pool.addDataSourceProperty("socketTimeout", "2");
            pool.setConnectionInitSql("set statement_timeout = '2s'");

            new PatientMigrations()
                    .migrate(Flyway.configure()
                            .dataSource(pool)
                            .locations("filesystem:" + folder)
                            .load());

            assertThat(database.jdbc()
                            .sql("select count(*) from done")
                            .query(Integer.class)
                            .single())
                    .isZero();
            assertThat(JdbcClient.create(pool)
                            .sql("show statement_timeout")
                            .query(String.class)
                            .single())
                    .isEqualTo("2s");
            try (Connection connection = pool.getConnection()) {
                assertThat(connection.getNetworkTimeout()).isEqualTo(2000);
            }
        }
    }
}
