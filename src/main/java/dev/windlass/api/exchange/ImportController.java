package dev.windlass.api.exchange;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.cases.TableImports;
import dev.windlass.exchange.cases.WorkbookImport;
import dev.windlass.exchange.internal.history.ForecastFit;
import dev.windlass.exchange.internal.history.ForecastFitter;
import dev.windlass.exchange.internal.pglib.PglibImport;
import dev.windlass.exchange.matpower.MatpowerImport;
import dev.windlass.exchange.wind.WindFit;
import dev.windlass.exchange.wind.WindFitter;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Turns files into the JSON of a case. Nothing is stored. */
@RestController
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
class ImportController {
    private final UploadReader uploads;

    ImportController(UploadReader uploads) {
        this.uploads = uploads;
    }

    @PostMapping("/imports/units")
    Imported units(HttpServletRequest request) {
        return TableImports.units(uploads.read(request));
    }

    @PostMapping("/imports/periods")
    Imported periods(HttpServletRequest request) {
        return TableImports.periods(uploads.read(request));
    }

    @PostMapping("/imports/losses")
    Imported losses(HttpServletRequest request) {
        return TableImports.losses(uploads.read(request));
    }

    @PostMapping("/imports/storage")
    Imported storage(HttpServletRequest request) {
        return TableImports.storage(uploads.read(request));
    }

    @PostMapping("/imports/buses")
    Imported buses(HttpServletRequest request) {
        return TableImports.buses(uploads.read(request));
    }

    @PostMapping("/imports/lines")
    Imported lines(HttpServletRequest request) {
        return TableImports.lines(uploads.read(request));
    }

    @PostMapping("/imports/links")
    Imported links(HttpServletRequest request) {
        return TableImports.links(uploads.read(request));
    }

    @PostMapping("/imports/workbook")
    Imported workbook(HttpServletRequest request) {
        return WorkbookImport.read(uploads.read(request));
    }

    @PostMapping("/imports/matpower")
    Imported matpower(HttpServletRequest request) {
        return MatpowerImport.read(uploads.read(request));
    }

    @PostMapping("/imports/pglib-uc")
    Imported pglibUc(HttpServletRequest request) {
        return PglibImport.read(uploads.read(request));
    }

    @PostMapping("/fits/wind")
    WindFit wind(HttpServletRequest request) {
        return WindFitter.fit(uploads.read(request));
    }

    @PostMapping("/fits/forecast")
    ForecastFit forecast(HttpServletRequest request) {
        return ForecastFitter.fit(uploads.read(request));
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> refused(RefusedFileException refusal) {
        HttpStatus status = switch (refusal.kind()) {
            case CONTENT -> HttpStatus.UNPROCESSABLE_CONTENT;
            case OPTION -> HttpStatus.BAD_REQUEST;
            case SIZE -> HttpStatus.CONTENT_TOO_LARGE;
        };
        List<FileFault> faults = refusal.faults();
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                status,
                faults.get(0).detail()
                        + (faults.size() > 1 ? " See errors for " + (faults.size() - 1) + " more." : ""));
        problem.setType(URI.create("urn:windlass:problem:refused-file"));
        problem.setProperty("errors", faults);
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
