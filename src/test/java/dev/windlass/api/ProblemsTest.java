package dev.windlass.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.Limits;
import dev.windlass.testing.Api;
import dev.windlass.testing.Reply;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ProblemsTest {
    private static final String JOBS = "/api/v1/jobs";

    private final Api api = TestService.api();

    @Test
    void unreadableJsonIs400WithItsPlace() {
        JsonNode problem = api.post(JOBS, "{\n  \"case\": {,}}").expect(400).json();

        assertThat(problem.get("line").asInt()).isEqualTo(2);
    }

    @Test
    void anEmptyBodyIs400() {
        assertThat(api.post(JOBS, "").expect(400).text()).contains("empty");
    }

    @Test
    void listsEveryFaultAndQueuesNothing() {
        ObjectNode request =
                Requests.json("valve-13").put("name", UUID.randomUUID().toString());
        request.withObject("/case/units/3").put("minMw", 500);
        request.withObject("/case/units/5").put("colour", "red");

        JsonNode problem = api.post(JOBS, request).expect(422).json();

        assertThat(problem.findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/case/units/3/minMw", "/case/units/5/colour");
        assertThat(api.get(JOBS + "?name=" + request.get("name").asString())
                        .json()
                        .get("items"))
                .isEmpty();
    }

    @Test
    void saysWhichContentTypeToSend() {
        Reply reply = api.send(
                "POST",
                JOBS,
                "application/x-www-form-urlencoded",
                Requests.text("valve-13").getBytes(UTF_8));

        assertThat(reply.expect(415).json().get("detail").asString()).endsWith("Send application/json.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state=done            | queued, running, succeeded
            limit=0               | Give 1 to 200
            limit=many            | whole number
            cursor=next           | cursor is 'next'
            createdFrom=yesterday | 2026-03-29T06:00:00Z
            name=%00              | NUL
            """)
    void aBadParameterIs400WithTheFix(String query, String advice) {
        assertThat(api.get(JOBS + "?" + query).expect(400).json().get("detail").asString())
                .contains(advice);
    }

    @Test
    void refusesAPriorityOrKeyOutOfRange() {
        assertThat(api.post(JOBS + "?priority=101", Requests.text("valve-13"))
                        .expect(400)
                        .text())
                .contains("priority is 101");
        assertThat(api.post(JOBS, Requests.text("valve-13"), "Idempotency-Key", "k".repeat(256))
                        .expect(400)
                        .text())
                .contains("255");
    }

    @Test
    void whatDoesNotExistIsAProblemWhateverTheClientAccepts() {
        api.get(JOBS + "/" + UUID.randomUUID() + "/events", "Accept", "text/event-stream")
                .expect(404);
        api.get(JOBS + "/no-such-id").expect(404);
        assertThat(api.unchecked()
                        .get("/api/v1/nothing", "Accept", "text/html")
                        .expect(404)
                        .header("Content-Type"))
                .isEqualTo("application/problem+json");
    }

    @Test
    void refusesABodyOverTheLimitWhetherOrNotItsLengthIsGiven() {
        byte[] body = " ".repeat(Limits.DEFAULT.bodyBytes() + 1).getBytes(UTF_8);
        var chunked = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));

        assertThat(api.send("POST", JOBS, "application/json", body).expect(413).text())
                .contains("windlass.limits.body-bytes");
        assertThat(api.send("POST", JOBS, chunked, "Content-Type", "application/json")
                        .expect(413)
                        .text())
                .contains("windlass.limits.body-bytes");
    }

    @Test
    void takesALargeChunkedBodyWithinTheLimit() {
        byte[] body = (Requests.text("valve-13") + " ".repeat(1 << 20)).getBytes(UTF_8);

        api.send(
                        "POST",
                        JOBS,
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)),
                        "Content-Type",
                        "application/json")
                .expect(202);
    }
}
