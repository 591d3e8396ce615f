package dev.windlass.api.access;

import dev.windlass.api.internal.PublicRoot;
import dev.windlass.model.json.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Why a request is turned away before it reaches a route. */
enum Denial {
    UNAUTHENTICATED(HttpStatus.UNAUTHORIZED, "unauthenticated"),
    FORBIDDEN(HttpStatus.FORBIDDEN, "forbidden"),
    FOREIGN_HOST(HttpStatus.FORBIDDEN, "foreign-host"),
    FOREIGN_ORIGIN(HttpStatus.FORBIDDEN, "foreign-origin"),
    ISSUER_UNAVAILABLE(HttpStatus.SERVICE_UNAVAILABLE, "issuer-unavailable");

    private final HttpStatus status;
    private final String type;

    Denial(HttpStatus status, String type) {
        this.status = status;
        this.type = type;
    }

    /** Answers with an RFC 9457 problem. */
    void send(HttpServletRequest request, HttpServletResponse response, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream()
                .write(Json.MAPPER.writeValueAsBytes(Json.MAPPER
                        .createObjectNode()
                        .put("type", "urn:windlass:problem:" + type)
                        .put("title", status.getReasonPhrase())
                        .put("status", status.value())
                        .put("detail", detail)
                        .put("instance", PublicRoot.pathOf(request))));
    }
}
