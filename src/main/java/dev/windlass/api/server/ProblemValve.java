package dev.windlass.api.server;

import dev.windlass.model.json.Json;
import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers with a problem, in place of Tomcat's HTML page, where a request is refused before any route sees it. */
final class ProblemValve extends ErrorReportValve {
    private final long headerBytes;

    ProblemValve(long headerBytes) {
        this.headerBytes = headerBytes;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        int code = response.getStatus();
        if (code < HttpStatus.BAD_REQUEST.value() || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        var problem = Json.MAPPER.createObjectNode();
        // Tomcat's own words are never passed on: they quote the faulty line, which may hold a key.
        if (failure != null && String.valueOf(failure.getMessage()).contains("header is too large")) {
            code = HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE.value();
            problem.put("type", "urn:windlass:problem:headers-too-large")
                    .put(
                            "detail",
                            "The URL and the headers have more than %d bytes (server.max-http-request-header-size)."
                                    .formatted(headerBytes));
        } else if (code == HttpStatus.BAD_REQUEST.value()) {
            problem.put("type", "urn:windlass:problem:malformed-request")
                    .put(
                            "detail",
                            "The URL or a header is not valid HTTP. In a URL, percent-encode spaces, signs and letters beyond ASCII.");
        }
        HttpStatus status = HttpStatus.resolve(code);
        problem.put("title", status == null ? "Error" : status.getReasonPhrase())
                .put("status", code);
        try {
            response.setStatus(code);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer body = response.getReporter();
            if (body != null) {
                body.write(problem.toString());
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException clientGone) {
            // Nobody is left to tell.
        }
    }
}
