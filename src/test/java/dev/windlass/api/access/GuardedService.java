package dev.windlass.api.access;

import com.nimbusds.jose.JOSEException;
import dev.windlass.testing.Api;
import dev.windlass.testing.TestService;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.SpringApplication;

/** One service with keys and an issuer, for all the tests that need credentials. */
final class GuardedService {
    static final String EMS_KEY = Keys.random();
    static final String NEXT_EMS_KEY = Keys.random();
    static final String PLANNING_KEY = Keys.random();
    static final String ADMIN_KEY = Keys.random();
    static final String METRICS_TOKEN = Keys.random();
    static final String FRONT_END = "https://ems.example.com";
    static final TestIssuer ISSUER = startIssuer();
    static final TestService SERVICE = TestService.start(
            "windlass.access.api-keys=ems:%s,ems:%s,planning:%s,ops:%s:admin"
                    .formatted(EMS_KEY, NEXT_EMS_KEY, PLANNING_KEY, ADMIN_KEY),
            "windlass.access.metrics-token=" + METRICS_TOKEN,
            "windlass.access.oidc.issuer=" + ISSUER.url(),
            "windlass.access.oidc.audience=" + TestIssuer.AUDIENCE,
            "windlass.access.oidc.caller-role=dispatcher",
            "windlass.access.cors-origins=" + FRONT_END);

    private GuardedService() {}

    static Api anonymous() {
        return SERVICE.client();
    }

    static Api withKey(String key) {
        return anonymous().with("X-API-Key", key);
    }

    static Api withToken(String token) {
        return anonymous().with("Authorization", "Bearer " + token);
    }

    static Api asSubject(String subject, String... roles) {
        return withToken(ISSUER.sign(ISSUER.claims(subject).claim("roles", List.of(roles))));
    }

    private static TestIssuer startIssuer() {
        try {
            var issuer = new TestIssuer();
            SpringApplication.getShutdownHandlers().add(issuer::close);
            return issuer;
        } catch (IOException | JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
