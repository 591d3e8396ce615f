package dev.windlass.api.access;

import static dev.windlass.api.access.CredentialsTest.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import dev.windlass.testing.Api;
import dev.windlass.testing.RawHttp;
import dev.windlass.testing.Reply;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar: how it starts, and what it logs. */
class AccessIT {
    private static final String JOBS = "/api/v1/jobs";

    @TempDir
    Path folder;

    @Test
    void withoutCredentialsItRefusesTheNetworkBeforeItMakesADatabase() {
        try (var service = ServiceProcess.fromJar(folder, List.of("server.address=0.0.0.0"))) {
            assertThat(service.awaitExit()).isNotZero();
            assertThat(service.log())
                    .contains("SERVER_ADDRESS is not a loopback address", "WINDLASS_ACCESS_API_KEYS")
                    .doesNotContain("\tat ");
            assertThat(folder.resolve("windlass-data")).doesNotExist();
        }
    }

    @Test
    void aWeakKeyStopsItUnprinted() throws IOException {
        Path keys = Files.writeString(folder.resolve("keys"), "ems:tell-no-one\n");
        try (var service = ServiceProcess.fromJar(folder, List.of("windlass.access.api-keys-file=" + keys))) {
            assertThat(service.awaitExit()).isNotZero();
            assertThat(service.log())
                    .contains("entry 1 of WINDLASS_ACCESS_API_KEYS_FILE", "openssl rand")
                    .doesNotContain("tell-no-one");
        }
    }

    @Test
    void itStartsWhileTheIssuerIsAwayAndLogsNoCredential() throws IOException, JOSEException {
        String key = Keys.random();
        String wrongKey = Keys.random();
        try (var issuer = new TestIssuer()) {
            issuer.away = true;
            String token = issuer.sign(issuer.claims("ada"));
            List<String> settings = new ArrayList<>(TestDatabase.create().settings());
            settings.addAll(List.of(
                    "windlass.access.api-keys-file=" + Files.writeString(folder.resolve("keys"), "ems:" + key),
                    "windlass.access.oidc.issuer=" + issuer.url(),
                    "windlass.access.oidc.audience=" + TestIssuer.AUDIENCE,
                    "logging.level.org.springframework.security=trace",
                    "logging.level.dev.windlass=trace"));
            try (var service = ServiceProcess.fromJar(folder, settings)) {
                Api api = service.ready();
                Api ada = api.with("Authorization", "Bearer " + token);
                Reply early = ada.get(JOBS);

                assertProblem(early, 503, "issuer-unavailable");
                assertThat(early.header("Retry-After")).isEqualTo("5");
                api.get(JOBS, "X-API-Key", key).expect(200);
                issuer.away = false;
                await().atMost(Duration.ofMinutes(1)).until(() -> ada.get(JOBS).status() == 200);

                // As a script sends a key that it read from a file with Windows line ends.
                assertThat(RawHttp.get(api, JOBS, "Host: localhost", "X-API-Key: " + key + "\r"))
                        .startsWith("HTTP/1.1 400");
                api.get(JOBS, "X-API-Key", wrongKey).expect(401);
                assertThat(service.log())
                        .contains("signing keys of " + issuer.url())
                        .doesNotContain(key, wrongKey, token, "security password");
            }
        }
    }
}
