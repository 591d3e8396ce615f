package dev.windlass.api.access;

import static dev.windlass.api.access.GuardedService.ADMIN_KEY;
import static dev.windlass.api.access.GuardedService.EMS_KEY;
import static dev.windlass.api.access.GuardedService.FRONT_END;
import static dev.windlass.api.access.GuardedService.ISSUER;
import static dev.windlass.api.access.GuardedService.METRICS_TOKEN;
import static dev.windlass.api.access.GuardedService.anonymous;
import static dev.windlass.api.access.GuardedService.asSubject;
import static dev.windlass.api.access.GuardedService.withKey;
import static dev.windlass.api.access.GuardedService.withToken;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.RawHttp;
import dev.windlass.testing.Reply;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class CredentialsTest {
    private static final String JOBS = "/api/v1/jobs";
    private static final String METRICS = "/actuator/prometheus";

    @ParameterizedTest
    @MethodSource("dev.windlass.api.access.Route#all")
    void everyRouteNeedsACaller(Route route) {
        String id = UUID.randomUUID().toString();

        assertProblem(route.call(anonymous(), id), 401, "unauthenticated");
        assertProblem(route.call(withKey(Keys.random()), id), 401, "unauthenticated");
        assertProblem(route.call(withToken(METRICS_TOKEN), id), 403, "forbidden");
        assertProblem(route.call(asSubject("ada", "visitor"), id), 403, "forbidden");
    }

    @Test
    void noControllerLiesOutsideTheGuardedPath() {
        var routes = GuardedService.SERVICE
                .bean(WebMvcConfigurationSupport.class)
                .getApplicationContext()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);

        assertThat(routes.getHandlerMethods().keySet())
                .flatMap(mapping -> mapping.getPatternValues())
                .filteredOn(path -> !path.toString().startsWith("/api/"))
                .containsExactlyInAnyOrder("/error", "/openapi.yaml", "/docs", "/docs/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/%61pi/v1/jobs", "//api/v1/jobs", "/docs/../api/v1/jobs", "/api;x/v1/jobs", "/API/v1/jobs"})
    void anotherSpellingOfAPathIsNoWayIn(String path) throws IOException {
        assertThat(RawHttp.get(anonymous(), path, "Host: localhost")).matches("(?s)HTTP/1.1 40[014] .*");
    }

    @Test
    void aRefusalSaysWhatToSendAndWhatWasWrong() {
        Reply absent = anonymous().get(JOBS + "?access_token=" + METRICS_TOKEN);
        Reply expired = withToken(ISSUER.sign(ISSUER.claims("ada").expirationTime(TestIssuer.inMinutes(-5))))
                .get(JOBS);

        assertThat(absent.headers().allValues("WWW-Authenticate"))
                .containsExactly("ApiKey realm=\"windlass\"", "Bearer realm=\"windlass\"");
        assertThat(absent.json().get("detail").asString())
                .isEqualTo(
                        "The request has no credential. Send an API key in X-API-Key or a bearer token in Authorization.");
        assertThat(expired.expect(401).headers().allValues("WWW-Authenticate"))
                .contains("Bearer realm=\"windlass\", error=\"invalid_token\"");
        assertThat(expired.text()).contains("expired");
        assertProblem(withToken("two words").get(JOBS), 401, "unauthenticated");
    }

    @Test
    void aKeyDecidesWhenATokenComesWithIt() {
        withToken("added-by-a-gateway").with("X-API-Key", EMS_KEY).get(JOBS).expect(200);
        asSubject("ada", "dispatcher")
                .with("X-API-Key", Keys.random())
                .get(JOBS)
                .expect(401);
    }

    @Test
    void ofTheActuatorOnlyHealthIsOpen() {
        assertThat(anonymous().get("/actuator/health").expect(200).json().has("components"))
                .isFalse();
        anonymous().get("/actuator/health/liveness").expect(200);
        anonymous().get("/actuator/health/readiness").expect(200);
        for (String path : new String[] {"/actuator", METRICS, "/actuator/env"}) {
            assertProblem(anonymous().get(path), 401, "unauthenticated");
            assertProblem(withKey(EMS_KEY).get(path), 403, "forbidden");
        }
        assertThat(withToken(METRICS_TOKEN).get(METRICS).expect(200).text()).contains("windlass_queue_depth");
        withKey(ADMIN_KEY).get(METRICS).expect(200);
        withKey(ADMIN_KEY).get("/actuator/env").expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/docs/index.html", "/openapi.yaml", "/webjars/swagger-ui/swagger-ui.css"})
    void pagesLoadWithoutAKeyOrWithAStaleOne(String path) {
        anonymous().get(path).expect(200);
        withKey(Keys.random()).get(path).expect(200);
    }

    @Test
    void aListedFrontEndMayCallAndReadEvenARefusal() {
        Reply preflight = preflight(FRONT_END).expect(200);
        Reply answer = withKey(EMS_KEY).get(JOBS, "Origin", FRONT_END).expect(200);

        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(FRONT_END);
        assertThat(preflight.header("Access-Control-Allow-Headers")).contains("x-api-key", "idempotency-key");
        assertThat(answer.header("Access-Control-Expose-Headers")).contains("Location", "ETag", "Retry-After");
        assertThat(answer.header("Access-Control-Allow-Credentials")).isNull();
        assertThat(anonymous().get(JOBS, "Origin", FRONT_END).expect(401).header("Access-Control-Allow-Origin"))
                .isEqualTo(FRONT_END);
    }

    @Test
    void anotherSiteIsGrantedNothing() {
        assertProblem(preflight("https://other.example.com"), 403, "foreign-origin");
        assertThat(withKey(EMS_KEY)
                        .get(JOBS, "Origin", "https://other.example.com")
                        .header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void aProxyMayPutAnyNameInFront() throws IOException {
        assertThat(RawHttp.get(
                        anonymous(),
                        JOBS,
                        "Host: windlass:8080",
                        "Origin: https://dispatch.example.com",
                        "X-API-Key: " + EMS_KEY))
                .startsWith("HTTP/1.1 200");
    }

    private static Reply preflight(String origin) {
        Api browser = anonymous().unchecked().with("Origin", origin);
        return browser.send(
                "OPTIONS",
                JOBS,
                HttpRequest.BodyPublishers.noBody(),
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Headers",
                "x-api-key,idempotency-key");
    }

    static void assertProblem(Reply reply, int status, String type) {
        assertThat(reply.expect(status).header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.json().get("status").asInt()).isEqualTo(status);
        assertThat(reply.json().get("type").asString()).isEqualTo("urn:windlass:problem:" + type);
    }
}
