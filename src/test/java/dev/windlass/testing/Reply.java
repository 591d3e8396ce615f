package dev.windlass.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.Json;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;

/** An HTTP answer. */
public final class Reply {
    private final HttpResponse<byte[]> response;

    Reply(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public HttpHeaders headers() {
        return response.headers();
    }

    /** Null when absent. */
    public String header(String name) {
        return headers().firstValue(name).orElse(null);
    }

    public byte[] body() {
        return response.body();
    }

    public String text() {
        return new String(body(), UTF_8);
    }

    public JsonNode json() {
        return Json.MAPPER.readTree(body());
    }

    /** Fails, showing the body, unless the status is this. */
    public Reply expect(int status) {
        assertThat(status()).as("%s gave %s", response.request(), this).isEqualTo(status);
        return this;
    }

    @Override
    public String toString() {
        return status() + " " + new String(body(), 0, Math.min(body().length, 2000), UTF_8);
    }
}
