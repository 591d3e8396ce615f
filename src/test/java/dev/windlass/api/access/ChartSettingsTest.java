package dev.windlass.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.deployment.Rendering;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The variables that the chart sets are those that the service reads. */
class ChartSettingsTest {
    @Test
    void everyAccessValueArrives() {
        Map<String, Object> variables = variables(Rendering.withEveryOption(), "-api");
        AccessSettings settings = AccessSettings.of(AccessPolicyTest.environment(variables));

        assertThat(settings.oidc())
                .isEqualTo(new OidcSettings(
                        "https://login.example.com/realms/grid",
                        "windlass",
                        "http://keycloak/realms/grid/certs",
                        "realm_access.roles",
                        "chief",
                        "dispatcher"));
        assertThat(settings.corsOrigins()).containsExactly("https://ems.example.com", "https://planning.example.com");
        assertThat(settings.apiKeysFile()).isEqualTo("/etc/windlass/keys/api-keys");
        assertThat(settings.metricsToken()).isEqualTo(variables.get("WINDLASS_ACCESS_METRICS_TOKEN"));
    }

    @Test
    void bothKindsOfPodMayStartWithoutKeys() {
        Rendering open = Rendering.with("access.apiKeys.existingSecret=", "access.allowUnauthenticated=true");

        assertThat(AccessPolicy.of(AccessPolicyTest.environment(variables(open, "-api")))
                        .exposure())
                .isEqualTo(Exposure.OPEN);
        assertThat(AccessPolicy.of(AccessPolicyTest.environment(variables(open, "-worker")))
                        .exposure())
                .isEqualTo(Exposure.GUARDED);
    }

    private static Map<String, Object> variables(Rendering rendering, String role) {
        Map<String, Object> variables = new HashMap<>();
        rendering
                .one(Deployment.class, role)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0)
                .getEnv()
                .forEach(each ->
                        variables.put(each.getName(), each.getValueFrom() == null ? each.getValue() : Keys.random()));
        return variables;
    }
}
