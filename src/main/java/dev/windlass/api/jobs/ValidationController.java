package dev.windlass.api.jobs;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.RequestRules;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Checks a request as a submission would, and stores nothing. */
@RestController
class ValidationController {
    record Validation(List<String> warnings) {}

    private final StrictReader reader;

    ValidationController(StrictReader reader) {
        this.reader = reader;
    }

    @PostMapping(path = "/api/v1/validations", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Validation validate(@RequestBody byte[] body) {
        return new Validation(RequestRules.warnings(reader.readRequest(body)));
    }
}
