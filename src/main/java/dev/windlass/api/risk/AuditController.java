package dev.windlass.api.risk;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.model.rules.Limits;
import dev.windlass.study.audit.Audit;
import dev.windlass.study.audit.AuditReport;
import dev.windlass.study.audit.AuditRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuditController {
    private static final String ADVICE = "Post the horizon in parts, each with the outputs before it as initialMw.";

    private final Limits limits;
    private final Analyses analyses;

    AuditController(Limits limits, Analyses analyses) {
        this.limits = limits;
        this.analyses = analyses;
    }

    @PostMapping(path = "/api/v1/evaluations", consumes = APPLICATION_JSON_VALUE)
    AuditReport evaluate(@RequestBody byte[] body) {
        AuditRequest request = AuditRequest.read(body, limits);
        return analyses.run(request.dispatchCase(), ADVICE, stopped -> Audit.run(request, stopped));
    }
}
