package dev.windlass.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import java.nio.file.Path;

/** Holds answers to {@code openapi.yaml}. A field that it does not declare is a breach. */
final class Contract {
    private static final OpenApiInteractionValidator VALIDATOR = OpenApiInteractionValidator.createForSpecificationUrl(
                    Path.of("openapi.yaml").toUri().toString())
            .build();

    private Contract() {}

    static void check(String method, String path, Reply reply) {
        var response = SimpleResponse.Builder.status(reply.status());
        reply.headers().map().forEach(response::withHeader);
        if (reply.body().length > 0) {
            response.withBody(reply.body());
        }
        assertThat(VALIDATOR
                        .validateResponse(path, Request.Method.valueOf(method), response.build())
                        .getMessages())
                .as("breaches of openapi.yaml by %s %s: %s", method, path, reply)
                .isEmpty();
    }
}
