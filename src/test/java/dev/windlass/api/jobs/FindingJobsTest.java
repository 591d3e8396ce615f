package dev.windlass.api.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Labels, search, and what a list shows. */
class FindingJobsTest {
    private static final String JOBS = "/api/v1/jobs";

    private final Api api = TestService.api();
    private final String own = UUID.randomUUID().toString();

    @Test
    void aListHasTheJobsWithAllOfTheLabels() {
        api.submit(labelled("both", Map.of("site", "Süd, 2: 'a'=\"b\"", "run", "")));
        api.submit(labelled("other", Map.of("site", "Süd")));
        api.submit(labelled("bare", Map.of()));

        assertThat(namesWith()).containsExactly("bare", "other", "both");
        assertThat(namesWith("site")).containsExactly("other", "both");
        assertThat(namesWith("site:Süd")).isEqualTo(namesWith("site=Süd")).containsExactly("other");
        assertThat(namesWith("site:Süd, 2: 'a'=\"b\"", "run:")).containsExactly("both");
        assertThat(namesWith("site:Süd", "run")).isEmpty();
        assertThat(api.get(JOBS + "?label=:north").expect(400).text()).contains("label=site:north");
    }

    @Test
    void labelsStayWithTheJobAndCountInARepeatWhateverTheirOrder() {
        ObjectNode request = labelled("first", Map.of("a", "1"));
        String job = api.post(JOBS, request, "Idempotency-Key", own).header("Location");

        assertThat(List.of(api.get(job), api.get(job + "/request")))
                .allSatisfy(reply -> assertThat(reply.json().get("labels")).isEqualTo(request.get("labels")));
        request.putObject("labels").put("a", "1").put("test", own);
        assertThat(api.post(JOBS, request, "Idempotency-Key", own).header("Location"))
                .isEqualTo(job);
        request.withObject("labels").put("a", "2");
        api.post(JOBS, request, "Idempotency-Key", own).expect(422);
    }

    @Test
    void aSweepsRowsHaveItsLabelsAndShowTheCostOfTheirCompromise() {
        ObjectNode request = Requests.json("two-farms-1800");
        request.withObject("study").put("frontPoints", 5);
        request.putObject("labels").put("test", own);
        request.putArray("shortfallProbabilities").add(0.2);
        api.awaitEnd(api.post("/api/v1/sweeps", request).header("Location"));

        JsonNode job = api.get(JOBS + "?label=test:" + own).json().at("/items/0");

        JsonNode front = api.get(job.at("/links/front").asString()).json();
        assertThat(job.get("cost"))
                .isEqualTo(front.get("points")
                        .get(front.get("compromiseIndex").asInt())
                        .get("cost"))
                .isNotEqualTo(job.get("bestValue"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Ölkraftwerk; ölkraft; true
            ölkraftwerk; ÖLKRAFT; true
            Ölkraftwerk; olkraft; false
            ΣΤΑΘΜΟΣ;     σταθμος; true
            Саяны;       саян;    true
            İzmir;       izmir;   true
            a|b (1).*;   |B (1).*; true
            abc;         a.c;     false
            风电 🌬;      电 🌬;    true
            """)
    void searchFindsAnyCaseOfAnyAlphabet(String name, String search, boolean found) {
        api.submit(labelled(name, Map.of()));

        assertThat(api.get(JOBS + "?label=test:" + own + "&search=" + URLEncoder.encode(search, UTF_8))
                        .expect(200)
                        .json()
                        .get("items"))
                .hasSize(found ? 1 : 0);
    }

    @Test
    void theLongestNameCanBeSearchedFor() {
        String name = "ks".repeat(250);
        api.submit(labelled(name, Map.of()));

        assertThat(api.get(JOBS + "?search=" + name).expect(200).text()).contains(own);
        assertThat(api.get(JOBS + "?search=" + name.repeat(50))
                        .expect(200)
                        .json()
                        .get("items"))
                .isEmpty();
    }

    private ObjectNode labelled(String name, Map<String, String> labels) {
        ObjectNode request = Requests.json("valve-13").put("name", name);
        labels.forEach(request.putObject("labels").put("test", own)::put);
        return request;
    }

    private List<String> namesWith(String... labels) {
        String more = Stream.of(labels)
                .map(label -> "&label=" + URLEncoder.encode(label, UTF_8))
                .collect(Collectors.joining());
        return api.get(JOBS + "?label=test:" + own + more).expect(200).json().findValuesAsString("name");
    }
}
