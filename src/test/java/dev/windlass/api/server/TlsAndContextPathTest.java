package dev.windlass.api.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Programs;
import dev.windlass.testing.Requests;
import dev.windlass.testing.ServiceProcess;
import dev.windlass.testing.TestService;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;

/** A service under a context path, behind TLS that asks for a client's certificate. */
class TlsAndContextPathTest {
    private static final String PASSWORD = "only-for-this-test";
    private static final int PROBE_PORT = ServiceProcess.freePort();

    private static TestService service;
    private static HttpClient client;

    @BeforeAll
    static void start(@TempDir Path folder) {
        String keys = folder.resolve("keys.p12").toString();
        var keytool = new ProcessBuilder(
                Programs.ofTheJdk("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys,
                "-storepass",
                PASSWORD);
        assertThat(Programs.run(keytool, folder).status()).isZero();
        String certificate = folder.resolve("certificate.pem").toString();
        keytool.command(
                Programs.ofTheJdk("keytool"),
                "-exportcert",
                "-rfc",
                "-file",
                certificate,
                "-keystore",
                keys,
                "-storepass",
                PASSWORD);
        assertThat(Programs.run(keytool, folder).status()).isZero();
        service = TestService.start(
                "windlass.role=api",
                "windlass.probe-port=" + PROBE_PORT,
                "server.servlet.context-path=/windlass",
                "server.ssl.client-auth=need",
                "server.ssl.key-store=" + keys,
                "server.ssl.key-store-password=" + PASSWORD,
                "server.ssl.trust-certificate=" + certificate);
        var store = JksSslStoreDetails.forLocation(keys).withPassword(PASSWORD);
        client = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .sslContext(SslBundle.of(new JksSslStoreBundle(store, store), SslBundleKey.of(PASSWORD))
                        .createSslContext())
                .build();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theProbesNeedNeitherAndFollowTheServicesState() {
        var probes = new Api(PROBE_PORT);
        probes.get("/actuator/health/readiness").expect(200);

        AvailabilityChangeEvent.publish(service.context(), ReadinessState.REFUSING_TRAFFIC);
        probes.get("/actuator/health/readiness").expect(503);
        probes.get("/actuator/health/liveness").expect(200);
        AvailabilityChangeEvent.publish(service.context(), ReadinessState.ACCEPTING_TRAFFIC);
    }

    @Test
    void theProbesPortIsNoWayRoundTls() {
        for (String path : List.of("/windlass/api/v1/jobs", "/windlass/actuator/prometheus", "/windlass", "/")) {
            assertThat(new Api(PROBE_PORT).get(path).status()).as(path).isIn(302, 404);
        }
    }

    @Test
    void linksStartWithTheContextPathUnlessAProxyNamesAnother() throws Exception {
        HttpResponse<String> posted = send(to("/windlass/api/v1/jobs")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Requests.text("valve-13"))));
        String job = posted.headers().firstValue("Location").orElseThrow();

        assertThat(send(to(job)).body()).contains("\"self\":\"/windlass/api/v1/jobs/");
        assertThat(send(to(job).header("X-Forwarded-Prefix", "/ems")).body()).contains("\"self\":\"/ems/api/v1/jobs/");
        assertThat(send(to("/windlass/docs")).headers().firstValue("Location")).hasValue("/windlass/docs/index.html");
        assertThat(send(to("/windlass/openapi.yaml")).body()).contains("- url: /windlass\n");
    }

    private static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(
                URI.create("https://" + service.client().uri("/").getAuthority() + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
