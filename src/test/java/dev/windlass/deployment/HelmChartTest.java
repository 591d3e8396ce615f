package dev.windlass.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.LintResult;
import dev.windlass.model.json.Json;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HelmChartTest {
    private static final Rendering DEFAULTS = Rendering.with();
    private static final Rendering FULL = Rendering.withEveryOption();

    @Test
    void itPassesTheStrictLint() {
        LintResult lint = Rendering.CHART.lint().strict().call();

        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
    }

    @Test
    void byDefaultItMakesTwoWorkloadsAndNoSecret() {
        assertThat(DEFAULTS.kinds())
                .containsExactlyInAnyOrder(
                        "Deployment", "Deployment", "PodDisruptionBudget", "PodDisruptionBudget", "Service");
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "worker"})
    void podsAreConfinedAndProbed(String role) {
        PodSpec pod = pod(DEFAULTS, role);
        Container container = pod.getContainers().get(0);

        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(container.getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
        assertThat(container.getSecurityContext().getCapabilities().getDrop()).containsExactly("ALL");
        assertThat(container.getVolumeMounts()).map(VolumeMount::getMountPath).contains("/tmp");
        assertThat(container.getResources().getLimits()).containsKey("memory");
        assertThat(container.getLivenessProbe().getHttpGet().getPath()).isEqualTo("/actuator/health/liveness");
        assertThat(container.getReadinessProbe().getHttpGet().getPath()).isEqualTo("/actuator/health/readiness");
        assertThat(List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                .allSatisfy(probe ->
                        assertThat(probe.getHttpGet().getPort().getStrVal()).isEqualTo("probes"));
        assertThat(container.getPorts())
                .filteredOn(port -> port.getName().equals("probes"))
                .singleElement()
                .satisfies(port -> assertThat(container.getEnv())
                        .anyMatch(variable -> variable.getName().equals("WINDLASS_PROBE_PORT")
                                && variable.getValue()
                                        .equals(port.getContainerPort().toString())));
        assertThat(variable(pod, "WINDLASS_ROLE").getValue()).isEqualTo(role);
        assertThat(variable(pod, "SPRING_DATASOURCE_PASSWORD")
                        .getValueFrom()
                        .getSecretKeyRef()
                        .getName())
                .isEqualTo("windlass-database");
    }

    @Test
    void onlyTheApiGetsTheCallersCredentials() {
        assertThat(pod(FULL, "api").getVolumes()).map(Volume::getName).containsExactly("tmp", "api-keys", "authority");
        assertThat(pod(FULL, "worker").getVolumes()).map(Volume::getName).containsExactly("tmp", "authority");
        assertThat(pod(FULL, "worker").getContainers().get(0).getEnv())
                .map(EnvVar::getName)
                .filteredOn(name -> name.startsWith("WINDLASS_ACCESS"))
                .containsExactly("WINDLASS_ACCESS_METRICS_TOKEN");
    }

    @Test
    void eachSelectorFindsThePodsThatItMeans() {
        assertThat(selected(FULL.one(Service.class, "").getSpec().getSelector()))
                .containsExactly("grid-windlass-api");
        assertThat(selected(FULL.one(Service.class, "-metrics").getSpec().getSelector()))
                .containsExactly("grid-windlass-api", "grid-windlass-worker");
        for (String role : List.of("-api", "-worker")) {
            String name = "grid-windlass" + role;
            assertThat(selected(FULL.one(Deployment.class, role)
                            .getSpec()
                            .getSelector()
                            .getMatchLabels()))
                    .containsExactly(name);
            assertThat(selected(FULL.one(PodDisruptionBudget.class, role)
                            .getSpec()
                            .getSelector()
                            .getMatchLabels()))
                    .containsExactly(name);
            assertThat(FULL.one(HorizontalPodAutoscaler.class, role)
                            .getSpec()
                            .getScaleTargetRef()
                            .getName())
                    .isEqualTo(name);
        }
        assertThat(FULL.one(Ingress.class, "")
                        .getSpec()
                        .getRules()
                        .get(0)
                        .getHttp()
                        .getPaths()
                        .get(0)
                        .getBackend()
                        .getService()
                        .getName())
                .isEqualTo("grid-windlass");
    }

    @Test
    void anUpgradeDoesNotUndoTheAutoscaler() {
        assertThat(DEFAULTS.all(Deployment.class))
                .map(each -> each.getSpec().getReplicas())
                .containsExactly(2, 2);
        assertThat(FULL.all(Deployment.class))
                .map(each -> each.getSpec().getReplicas())
                .containsExactly(null, null);
    }

    @Test
    void aWorkerIsGivenTimeToReturnItsJobs() {
        assertThat(variable(pod(FULL, "worker"), "WINDLASS_WORKER_GRACE").getValue())
                .isEqualTo("120s");
        assertThat(pod(FULL, "worker").getTerminationGracePeriodSeconds()).isGreaterThan(120 + 15);
    }

    @Test
    void prometheusSendsTheTokenThatThePodsExpect() {
        JsonNode monitor =
                Json.MAPPER.valueToTree(FULL.untyped("ServiceMonitor").get(0));
        var expected = variable(pod(FULL, "worker"), "WINDLASS_ACCESS_METRICS_TOKEN")
                .getValueFrom()
                .getSecretKeyRef();
        Map<String, String> labels =
                FULL.one(Service.class, "-metrics").getMetadata().getLabels();

        assertThat(monitor.at("/spec/endpoints/0/authorization/credentials/name")
                        .asString())
                .isEqualTo(expected.getName());
        assertThat(monitor.at("/spec/endpoints/0/authorization/credentials/key").asString())
                .isEqualTo(expected.getKey());
        assertThat(monitor.at("/spec/selector/matchLabels").properties())
                .hasSize(3)
                .allMatch(label -> label.getValue().asString().equals(labels.get(label.getKey())));
    }

    @Test
    void theImageAndTheChartNameOneReleaseAndOneUser() throws IOException {
        String version = Files.readString(Path.of("target/classes/dev/windlass/version.txt"))
                .strip();
        PodSpec pod = pod(DEFAULTS, "api");

        assertThat(pod.getContainers().get(0).getImage()).isEqualTo("windlass:" + version);
        assertThat(Path.of("docker-compose.yml")).content().contains("image: windlass:" + version + "\n");
        assertThat(Path.of("Dockerfile"))
                .content()
                .contains("USER " + pod.getSecurityContext().getRunAsUser() + ":");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "access.apiKeys.existingSecret= | The API has no credentials",
                "access.allowUnauthenticated=true | to be empty",
                "access.oidc.issuer=https://login.example.com | needs access.oidc.audience",
                "metrics.serviceMonitor.enabled=true | needs metrics.token.existingSecret",
                "ingress.enabled=true | needs ingress.host",
                "api.autoscaling.enabled=true api.autoscaling.minReplicas=9 | above maxReplicas",
                "worker.threads=0 | threads",
                "worker.replica=3 | replica",
                "database.password=secret | password"
            })
    void valuesThatCannotWorkAreRefused(String values, String reason) {
        assertThatThrownBy(() -> Rendering.with(values.split(" ", -1))).hasMessageContaining(reason);
    }

    @Test
    void aFieldThatKubernetesDoesNotKnowWouldBeNoticed() {
        Rendering misspelt = Rendering.with("podSecurityContext.runAsNobody=true");

        assertThatThrownBy(() -> misspelt.all(Deployment.class)).hasMessageContaining("runAsNobody");
    }

    private static List<String> selected(Map<String, String> selector) {
        return FULL.all(Deployment.class).stream()
                .filter(each -> each.getSpec()
                        .getTemplate()
                        .getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(selector.entrySet()))
                .map(each -> each.getMetadata().getName())
                .toList();
    }

    private static PodSpec pod(Rendering rendering, String role) {
        return rendering
                .one(Deployment.class, "-" + role)
                .getSpec()
                .getTemplate()
                .getSpec();
    }

    private static EnvVar variable(PodSpec pod, String name) {
        return pod.getContainers().get(0).getEnv().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
