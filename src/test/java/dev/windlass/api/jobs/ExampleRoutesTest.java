package dev.windlass.api.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExampleRoutesTest {
    private final Api api = TestService.api();

    @Test
    void servesEveryExampleAsItsFileHasIt() {
        JsonNode examples = api.get("/api/v1/examples").expect(200).json().get("items");

        assertThat(examples.findValuesAsString("name")).contains("valve-13", "two-farms-1800");
        for (JsonNode example : examples) {
            assertThat(api.get(example.at("/links/self").asString()).expect(200).text())
                    .isEqualTo(Requests.text(example.get("name").asString()));
        }
    }

    @Test
    void anUnknownNameGetsTheKnownOnes() {
        assertThat(api.get("/api/v1/examples/valve13").expect(404).text()).contains("valve-13");
    }

    @Test
    void servesTheContractAndAPageForIt() throws IOException {
        assertThat(api.get("/openapi.yaml").expect(200).text()).isEqualTo(Files.readString(Path.of("openapi.yaml")));
        String page =
                URI.create(api.get("/docs").expect(302).header("Location")).getPath();
        List<String> assets = Pattern.compile("(?:src|href)=\"([^\"]+)\"")
                .matcher(api.get(page).expect(200).text())
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(assets)
                .isNotEmpty()
                .allSatisfy(
                        asset -> api.get(api.uri(page).resolve(asset).getPath()).expect(200));
    }
}
