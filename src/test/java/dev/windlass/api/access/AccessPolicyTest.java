package dev.windlass.api.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

/** Settings are given as environment variables, under the names that the docs use. No socket is opened. */
class AccessPolicyTest {
    private static final String KEYS = "WINDLASS_ACCESS_API_KEYS";
    private static final String KEY = Keys.random();
    private static final String OTHER_KEY = Keys.random();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "127.0.0.2", "localhost", "::1"})
    void loopbackNeedsNoCredentials(String address) {
        assertThat(policy(Map.of("SERVER_ADDRESS", address)).exposure()).isEqualTo(Exposure.LOOPBACK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", ""})
    void anyOtherAddressNeedsCredentialsOrThePlainWord(String address) {
        assertThat(refusal(Map.of("SERVER_ADDRESS", address, KEYS, "", "WINDLASS_ACCESS_OIDC_ISSUER", "")))
                .contains("SERVER_ADDRESS is not a loopback address", "WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED=true");
        assertThat(policy(Map.of("SERVER_ADDRESS", address, KEYS, "ems:" + KEY)).exposure())
                .isEqualTo(Exposure.GUARDED);
        assertThat(policy(Map.of("SERVER_ADDRESS", address, "WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED", "true"))
                        .exposure())
                .isEqualTo(Exposure.OPEN);
    }

    @Test
    void aMetricsTokenIsNoCredentialForTheApi() {
        assertThat(refusal(Map.of("SERVER_ADDRESS", "0.0.0.0", "WINDLASS_ACCESS_METRICS_TOKEN", KEY)))
                .contains("no credentials");
    }

    @Test
    void aManagementPortOfItsOwnMustBeOnLoopbackToo() {
        assertThat(refusal(Map.of("SERVER_ADDRESS", "127.0.0.1", "MANAGEMENT_SERVER_PORT", "9090")))
                .contains("MANAGEMENT_SERVER_ADDRESS is not");
        assertThat(policy(Map.of(
                                "SERVER_ADDRESS",
                                "127.0.0.1",
                                "MANAGEMENT_SERVER_PORT",
                                "9090",
                                "MANAGEMENT_SERVER_ADDRESS",
                                "127.0.0.1"))
                        .exposure())
                .isEqualTo(Exposure.LOOPBACK);
    }

    @Test
    void aWorkerStartsOnAnyAddressWithoutKeysAndGuardsItsMetrics() {
        assertThat(policy(Map.of("SERVER_ADDRESS", "0.0.0.0", "WINDLASS_ROLE", "worker"))
                        .guardsMetrics())
                .isTrue();
    }

    @Test
    void credentialsAndTheWordToDoWithoutThemContradictEachOther() {
        assertThat(refusal(Map.of(KEYS, "ems:" + KEY, "WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED", "true")))
                .contains("Remove one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void keysComeFromTheEnvironmentAndAFileTogether(Charset encoding) throws IOException {
        String base64 = "q83vEjRWeJq8/t3+ASNFZ4mrze8BI0VniavN7wEjRWc=";
        Path file = Files.writeString(
                folder.resolve("keys"), "\uFEFF# Control room, north\r\n\r\n  ops:" + base64 + ":admin \r\n", encoding);
        ApiKeys keys = policy(Map.of(KEYS, "ems:" + KEY + ", ems:" + OTHER_KEY + ",", KEYS + "_FILE", file.toString()))
                .keys();

        assertThat(keys.identify(Secret.presented(KEY))).contains(Identity.ofKey("ems", false));
        assertThat(keys.identify(Secret.presented(OTHER_KEY))).contains(Identity.ofKey("ems", false));
        assertThat(keys.identify(Secret.presented(base64))).contains(Identity.ofKey("ops", true));
        assertThat(keys.identify(Secret.presented(KEY.substring(1)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ems:short-and-secret | must have 32 to 512 characters",
                "ems:ababababababababbabababababaabab | too regular",
                "ems:0123456789abcdef0123456789abcdef | too regular",
                "ems:correct horse battery staple and more | may hold only",
                "9f86d081884c7d659a2feaa0c55ad015 | name:key",
                "9f86d081884c7d659a2feaa0c55ad015:ems | name:key",
                "9f86d081884c7d659a2feaa0c55ad015:a3bf4f1b2b0b822cd15d6c15b0f00a08 | name:key",
                ":9f86d081884c7d659a2feaa0c55ad015 | name:key",
                "ems:9f86d081884c7d659a2feaa0c55ad015:root | name:key"
            })
    void aWeakOrMalformedKeyIsNamedByItsPlaceAndNeverQuoted(String entry, String fault) {
        String refusal = refusal(Map.of(KEYS, "good:" + KEY + "," + entry));

        assertThat(refusal).contains("entry 2 of " + KEYS, fault).doesNotContain(KEY);
        assertThat(entry.split(":", -1)).filteredOn(part -> part.length() > 4).noneMatch(refusal::contains);
    }

    @Test
    void oneSecretCannotServeTwice() {
        assertThat(refusal(Map.of(KEYS, "ems:" + KEY + ",ops:" + KEY + ":admin")))
                .contains("entry 2", "same as in entry 1")
                .doesNotContain(KEY);
        assertThat(refusal(Map.of(KEYS, "ems:" + KEY, "WINDLASS_ACCESS_METRICS_TOKEN", KEY)))
                .contains("also an API key");
    }

    @Test
    void aMissingOrEmptyKeyFileNeverLeavesTheServiceOpen() throws IOException {
        Path empty = Files.writeString(folder.resolve("keys"), "# none yet\n");

        assertThat(refusal(Map.of("SERVER_ADDRESS", "127.0.0.1", KEYS + "_FILE", empty.toString())))
                .contains("holds no key");
        assertThat(refusal(Map.of("SERVER_ADDRESS", "127.0.0.1", KEYS + "_FILE", "ems:" + KEY)))
                .contains(KEYS + "_FILE names cannot be read")
                .doesNotContain(KEY);
    }

    @Test
    void theMetricsTokenMayComeFromAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("token"), KEY + "\n");
        AccessPolicy policy =
                policy(Map.of("SERVER_ADDRESS", "127.0.0.1", "WINDLASS_ACCESS_METRICS_TOKEN_FILE", file.toString()));

        assertThat(policy.metricsToken().matches(Secret.presented(KEY))).isTrue();
        assertThat(policy.guardsMetrics()).isTrue();
        assertThat(policy.guardsApi()).isFalse();
    }

    @Test
    void oidcNeedsBothAnIssuerAndAnAudience() {
        String issuer = "WINDLASS_ACCESS_OIDC_ISSUER";
        String audience = "WINDLASS_ACCESS_OIDC_AUDIENCE";

        assertThat(refusal(Map.of(issuer, "https://login.example.com"))).contains(audience + " is not set");
        assertThat(refusal(Map.of(audience, "windlass"))).contains(issuer + " is ''");
        assertThat(refusal(Map.of(issuer, "login.example.com", audience, "windlass")))
                .contains("no URL");
        assertThat(policy(Map.of(issuer, "https://login.example.com", audience, "windlass"))
                        .exposure())
                .isEqualTo(Exposure.GUARDED);
    }

    @Test
    void originsAreMatchedAsBrowsersSendThem() {
        CorsOrigins origins = policy(Map.of(
                        "SERVER_ADDRESS",
                        "127.0.0.1",
                        "WINDLASS_ACCESS_CORS_ORIGINS",
                        "https://EMS.example.com:443/, http://localhost:3000"))
                .origins();

        assertThat(origins.lists("https://ems.example.com")).isTrue();
        assertThat(origins.lists("http://localhost:3000")).isTrue();
        assertThat(origins.lists("http://ems.example.com")).isFalse();
        assertThat(origins.lists("http://localhost:3001")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "null", "ems.example.com", "https://*.example.com", "https://ems.example.com/app"})
    void whatIsNoOriginIsRefused(String origin) {
        assertThat(refusal(Map.of("SERVER_ADDRESS", "127.0.0.1", "WINDLASS_ACCESS_CORS_ORIGINS", origin)))
                .contains("'" + origin + "', which is no origin");
    }

    static MockEnvironment environment(Map<String, Object> variables) {
        var environment = new MockEnvironment();
        environment.getPropertySources().addFirst(new SystemEnvironmentPropertySource("systemEnvironment", variables));
        ConfigurationPropertySources.attach(environment);
        return environment;
    }

    private static AccessPolicy policy(Map<String, Object> variables) {
        return AccessPolicy.of(environment(variables));
    }

    private static String refusal(Map<String, Object> variables) {
        var refusal = catchThrowableOfType(FailureAnalyzedException.class, () -> policy(variables));
        assertThat(refusal).isNotNull().hasNoCause();
        return refusal.analysis().getDescription() + " " + refusal.analysis().getAction();
    }
}
