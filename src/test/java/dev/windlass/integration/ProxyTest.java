package dev.windlass.integration;

import static dev.windlass.testing.Nginx.PREFIX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Nginx;
import dev.windlass.testing.Programs;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The service under a path of someone else's site. */
class ProxyTest {
    @TempDir
    Path folder;

    @Test
    void everyLinkLeadsThroughNginx() throws IOException {
        try (var nginx = new Nginx(TestService.api(), folder)) {
            Api api = nginx.client();
            var request = Requests.json("two-farms-1800");
            request.withObject("study").put("objective", "cost");
            request.putArray("shortfallProbabilities").add(0.2);
            String sweep =
                    api.post(PREFIX + "/api/v1/sweeps", request).expect(202).header("Location");
            JsonNode ended = api.awaitEnd(sweep);
            JsonNode links = ended.at("/rows/0/job/links");

            assertThat(List.of(
                            ended.at("/links/self").asString(),
                            links.get("sweep").asString()))
                    .containsOnly(sweep);
            links.forEachEntry((name, link) ->
                    (name.equals("cancel") ? api.post(link.asString(), "") : api.get(link.asString())).expect(200));
            assertThat(api.get(links.get("events").asString()).text())
                    .contains(links.get("result").asString());
            for (String list : List.of("jobs", "sweeps", "examples")) {
                api.get(api.get(PREFIX + "/api/v1/" + list)
                                .json()
                                .at("/items/0/links/self")
                                .asString())
                        .expect(200);
            }
            api.get(api.get(PREFIX + "/docs").expect(302).header("Location")).expect(200);
            assertThat(api.get(PREFIX + "/openapi.yaml").text()).contains("- url: " + PREFIX + "\n");
            assertThat(api.get(PREFIX + "/api/v1/jobs/none")
                            .json()
                            .get("instance")
                            .asString())
                    .isEqualTo(PREFIX + "/api/v1/jobs/none");
            api.get(PREFIX + "/api/v1/jobs", "Authorization", "Bearer " + "t".repeat(11_000))
                    .expect(200);
        }
    }

    @Test
    void thePythonExampleSolvesACaseThroughNginx() throws IOException {
        var python =
                new ProcessBuilder(Programs.installed("python3"), "docs/samples/solve.py", "examples/valve-13.json");
        try (var nginx = new Nginx(TestService.api(), folder)) {
            python.environment().putAll(Map.of("WINDLASS_URL", nginx.root().toString(), "no_proxy", "*"));

            Programs.Ended ended = Programs.run(python, folder);

            assertThat(ended.status()).as(ended.errors()).isZero();
            // The published optimum, with the first unit on its seventh valve point.
            assertThat(ended.out()).contains("optimal: cost 17963.83", "period 1 {'G1': 628.3,");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /a/b/             | /a/b
            a                 | /a
            /                 | ''
            /outer, /inner    | /outer/inner
            /my%20plant       | /my%20plant
            //other.example   | /other.example
            /\\other.example  | /%5Cother.example
            /../%2e%2E/a?b="% | /a%3Fb%3D%22%25
            """)
    void aPrefixIsAlwaysAPathOnTheSameHost(String prefix, String root) {
        assertThat(TestService.api().get("/docs", "X-Forwarded-Prefix", prefix).header("Location"))
                .isEqualTo(root + "/docs/index.html");
    }
}
