package dev.windlass.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import dev.windlass.testing.TestService;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** What an operator reads when the service cannot use the PostgreSQL that it was given. */
@ExtendWith(OutputCaptureExtension.class)
class StartUpFailuresTest {
    private static final String SECRET = "never-in-a-log";

    private final TestDatabase database = TestDatabase.create();
    private final CapturedOutput log;

    StartUpFailuresTest(CapturedOutput log) {
        this.log = log;
    }

    @Test
    void aWrongPassword() {
        assertThat(failureOf(new TestDatabase(database.url(), database.user(), SECRET)))
                .contains("password authentication failed", "SPRING_DATASOURCE_PASSWORD");
    }

    @ParameterizedTest
    @CsvSource({"postgres://ems:%s@127.0.0.1:1/plans", "jdbc:postgresql://ems:%s@127.0.0.1:1/plans"})
    void aUrlInAnotherForm(String url) {
        assertThat(failureOf(new TestDatabase(url.formatted(SECRET), "", "")))
                .contains("Write it as jdbc:postgresql://127.0.0.1:1/plans,");
    }

    @Test
    void aServerThatIsNotThere() {
        String place = "127.0.0.1:" + ServiceProcess.freePort() + "/plans";

        assertThat(failureOf(new TestDatabase("jdbc:postgresql://" + place + "?password=" + SECRET, "ems", "")))
                .contains("The database at " + place, "refused", "Check the host");
    }

    @Test
    void noRightToCreateTables() {
        String user = "u" + UUID.randomUUID().toString().replace("-", "");
        database.jdbc()
                .sql("create user %s password '%s'".formatted(user, SECRET))
                .update();

        assertThat(failureOf(new TestDatabase(database.url(), user, SECRET))).contains("permission denied", "GRANT");
    }

    @Test
    void aSchemaThatHoldsOtherTablesIsLeftAloneAndTheCureWorks() {
        database.jdbc().sql("create table job (theirs text)").update();
        assertThat(failureOf(database))
                .contains("not Windlass's", "currentSchema=windlass")
                .doesNotContain("baselineOnMigrate");

        database.jdbc().sql("create schema windlass").update();
        String url = database.url() + (database.url().contains("?") ? "&" : "?") + "currentSchema=windlass";
        try (TestService service = TestService.on(new TestDatabase(url, database.user(), database.password()))) {
            service.client().solve(Requests.text("valve-13"));
        }
        assertThat(database.jdbc()
                        .sql("select count(*) from public.job")
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    private String failureOf(TestDatabase target) {
        int before = log.length();
        assertThatThrownBy(() -> TestService.on(target)).isInstanceOf(RuntimeException.class);
        String said = log.toString().substring(before);
        assertThat(said).doesNotContain("\tat ", SECRET);
        assertThat(said.lines().filter(line -> !line.isBlank())).hasSizeLessThan(15);
        return said;
    }
}
