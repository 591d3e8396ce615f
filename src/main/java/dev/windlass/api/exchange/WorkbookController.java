package dev.windlass.api.exchange;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.cases.CaseWorkbook;
import dev.windlass.job.Caller;
import dev.windlass.job.Refusal;
import dev.windlass.job.Results;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Gives requests as workbooks that read back the same. */
@RestController
@RequestMapping("/api/v1")
class WorkbookController {
    private final Results results;
    private final StrictReader reader;

    WorkbookController(Results results, Limits limits) {
        this.results = results;
        this.reader = new StrictReader(limits);
    }

    @GetMapping("/examples/{name}/workbook")
    void example(
            @PathVariable String name, @RequestParam(defaultValue = "false") boolean full, HttpServletResponse response)
            throws IOException {
        ClassPathResource file = new ClassPathResource("examples/" + name + ".json");
        if (!name.matches("[\\w-]+") || !file.exists()) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND, "There is no example " + quoted(name) + ". /api/v1/examples lists them.");
        }
        Download.workbook(
                name,
                CaseWorkbook.of(Json.MAPPER.readValue(file.getContentAsByteArray(), Request.class), full),
                response);
    }

    @GetMapping("/jobs/{id}/workbook")
    void job(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "false") boolean full,
            HttpServletResponse response)
            throws IOException {
        Download.workbook("case-" + id, CaseWorkbook.of(results.request(caller, id), full), response);
    }

    @PostMapping(path = "/exports/workbook", consumes = MediaType.APPLICATION_JSON_VALUE)
    void posted(
            @RequestBody byte[] body, @RequestParam(defaultValue = "false") boolean full, HttpServletResponse response)
            throws IOException {
        Download.workbook("case", CaseWorkbook.of(reader.readRequest(body), full), response);
    }
}
