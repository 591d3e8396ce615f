package dev.windlass.api.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.testing.Api;
import dev.windlass.testing.Requests;
import dev.windlass.testing.TestService;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ValidationRouteTest {
    private static final String VALIDATIONS = "/api/v1/validations";

    private final Api api = TestService.api();

    @Test
    void givesTheWarningsThatTheResultWillHaveAndStoresNothing() {
        String name = UUID.randomUUID().toString();
        ObjectNode request = Requests.json("valve-13").put("name", name);
        request.withObject("solver").put("gap", 0);

        JsonNode warnings = api.post(VALIDATIONS, request).expect(200).json().get("warnings");

        assertThat(api.get("/api/v1/jobs?name=" + name).json().get("items")).isEmpty();
        assertThat(warnings)
                .isNotEmpty()
                .isSubsetOf(api.get(api.solve(request) + "/result").json().get("warnings"));
    }

    @Test
    void givesTheFaultsThatASubmissionWould() {
        ObjectNode request = Requests.json("valve-13");
        request.withObject("/case/units/3").put("minMw", 500);
        request.putObject("labels").put("a:b", "c").put("run", 7).put("to/do", "x".repeat(256));

        JsonNode errors = api.post(VALIDATIONS, request).expect(422).json().get("errors");

        assertThat(errors.findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/case/units/3/minMw", "/labels", "/labels/run", "/labels/to~1do");
        assertThat(errors).isEqualTo(api.post("/api/v1/jobs", request).json().get("errors"));
        api.post(VALIDATIONS, "{\"labels\": {\"a\": \"1\", \"a\": \"2\"}}").expect(400);
        request.putArray("labels").add("north");
        assertThat(api.post(VALIDATIONS, request).expect(422).text()).contains("an object of texts");
    }
}
