package dev.windlass.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A client that holds every answer under {@code /api/} to {@code openapi.yaml}. Headers go as name, value, name, value. */
public final class Api {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final Duration PATIENCE = Duration.ofSeconds(150);
    private static final String JSON = "application/json";

    private final int port;
    private final boolean checked;
    private final List<String> standingHeaders;

    /** For a service on this port of 127.0.0.1. */
    public Api(int port) {
        this(port, true, List.of());
    }

    private Api(int port, boolean checked, List<String> standingHeaders) {
        this.port = port;
        this.checked = checked;
        this.standingHeaders = standingHeaders;
    }

    public Api unchecked() {
        return new Api(port, false, standingHeaders);
    }

    /** Sends this header with every request. */
    public Api with(String header, String value) {
        return new Api(
                port,
                checked,
                Stream.concat(standingHeaders.stream(), Stream.of(header, value))
                        .toList());
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    public Reply get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Reply delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    /** @param json text, or a tree */
    public Reply post(String path, Object json, String... headers) {
        return send("POST", path, JSON, json.toString().getBytes(UTF_8), headers);
    }

    public Reply send(String method, String path, String contentType, byte[] body, String... headers) {
        return with("Content-Type", contentType)
                .send(method, path, HttpRequest.BodyPublishers.ofByteArray(body), headers);
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        Reply reply = new Reply(
                exchange(request(path, headers).method(method, body), HttpResponse.BodyHandlers.ofByteArray()));
        if (checked && path.startsWith("/api/")) {
            Contract.check(method, uri(path).getPath(), reply);
        }
        return reply;
    }

    /** The lines of an answer, as they arrive. */
    public Stream<String> lines(String path) {
        return exchange(request(path), HttpResponse.BodyHandlers.ofLines()).body();
    }

    /** Returns the job's path. */
    public String submit(Object request) {
        return post("/api/v1/jobs", request).expect(202).header("Location");
    }

    /** Returns the job's path, once it has succeeded. */
    public String solve(Object request) {
        String path = submit(request);
        JsonNode job = awaitEnd(path);
        assertThat(job.get("state").asString()).as("%s", job).isEqualTo("succeeded");
        return path;
    }

    /** Waits for a job or sweep to end, and returns it. */
    public JsonNode awaitEnd(String path) {
        return get(path, "Prefer", "wait=140").expect(200).json();
    }

    /** Polls a job or sweep until it meets the condition, and returns it. */
    public JsonNode poll(String path, Predicate<JsonNode> condition) {
        return await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .until(() -> get(path).json(), condition);
    }

    public JsonNode awaitState(String path, String state) {
        return poll(path, job -> job.path("state").asString().equals(state));
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path)).timeout(PATIENCE);
        String[] all =
                Stream.concat(standingHeaders.stream(), Stream.of(headers)).toArray(String[]::new);
        return all.length == 0 ? request : request.headers(all);
    }

    private static <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        try {
            return CLIENT.send(request.build(), handler);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
