package dev.windlass.api.access;

import static dev.windlass.api.access.CredentialsTest.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.RawHttp;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

/** The service as it starts with no access settings. */
class WithoutCredentialsTest {
    private static final String JOBS = "/api/v1/jobs";

    private final Api api = TestService.api();

    @Test
    void itListensOnLoopbackOnly() {
        assertThat(TestService.shared()
                        .bean(ServerProperties.class)
                        .getAddress()
                        .isLoopbackAddress())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST:8080", "127.0.0.1:9000", "[::1]:8080"})
    void itAnswersToLoopbackNames(String host) throws IOException {
        assertThat(RawHttp.get(api, JOBS, "Host: " + host, "Origin: http://" + host))
                .startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.example:8080", "localhost.example.com", "127.0.0.1.example.com", "0.0.0.0"})
    void aForeignHostIsTurnedAway(String host) throws IOException {
        for (String path : new String[] {JOBS, "/openapi.yaml", "/actuator/prometheus"}) {
            assertThat(RawHttp.get(api, path, "Host: " + host, "X-Forwarded-Host: localhost"))
                    .startsWith("HTTP/1.1 403")
                    .contains("urn:windlass:problem:foreign-host");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "null", "http://127.0.0.1:1", "http://localhost.example.com"})
    void aForeignOriginQueuesNothing(String origin) {
        assertProblem(
                api.post(JOBS, Requests.json("valve-13").put("name", "foreign"), "Origin", origin),
                403,
                "foreign-origin");

        assertThat(api.get(JOBS + "?name=foreign").json().get("items")).isEmpty();
    }

    @Test
    void aClientThatSendsAKeyAnywayIsServed() {
        api.get(JOBS, "X-API-Key", "anything").expect(200);
        api.get(JOBS, "Authorization", "Bearer anything").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {JOBS, JOBS + "/none", "/docs/index.html", "/nothing"})
    void everyAnswerRestrainsTheBrowser(String path) {
        Reply reply = api.get(path);

        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(reply.header("Set-Cookie")).isNull();
    }

    @Test
    void onlyTheClientMayKeepAResult() {
        String job = api.solve(Requests.text("valve-13"));

        assertThat(api.get(job).headers().allValues("Cache-Control")).containsExactly("no-store");
        assertThat(api.get(job + "/result").headers().allValues("Cache-Control"))
                .containsExactly("private, no-cache");
    }
}
