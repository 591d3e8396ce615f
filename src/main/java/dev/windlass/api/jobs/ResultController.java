package dev.windlass.api.jobs;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.job.Caller;
import dev.windlass.job.Front;
import dev.windlass.job.Refusal;
import dev.windlass.job.Results;
import dev.windlass.model.Request;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import dev.windlass.study.internal.remainder.Remainder;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

@RestController
@RequestMapping(JobView.PATH + "/{id}")
class ResultController {
    private final Results results;

    ResultController(Results results) {
        this.results = results;
    }

    @GetMapping(path = "/request", produces = APPLICATION_JSON_VALUE)
    byte[] request(Caller caller, @PathVariable UUID id) {
        return results.requestJson(caller, id);
    }

    @GetMapping("/result")
    void result(Caller caller, @PathVariable UUID id, ServletWebRequest exchange, HttpServletResponse response)
            throws IOException {
        Results.Stream result = results.resultJson(caller, id);
        if (isCached(id, exchange, response)) {
            return;
        }
        response.setContentType(APPLICATION_JSON_VALUE);
        try {
            result.writeTo(response.getOutputStream());
        } catch (RuntimeException failure) {
            if (response.isCommitted()) {
                // Only a broken connection can still tell the client that the result is not whole.
                throw new IOException("The result of job " + id + " was cut short", failure);
            }
            throw failure;
        }
    }

    @GetMapping("/summary")
    @Nullable
    StudyResult summary(
            Caller caller, @PathVariable UUID id, ServletWebRequest exchange, HttpServletResponse response) {
        StudyResult summary = results.summary(caller, id);
        return isCached(id, exchange, response) ? null : summary;
    }

    @GetMapping("/front")
    @Nullable
    Front front(Caller caller, @PathVariable UUID id, ServletWebRequest exchange, HttpServletResponse response) {
        Front front = results.front(caller, id);
        return isCached(id, exchange, response) ? null : front;
    }

    @GetMapping(path = "/solutions/{index}", produces = APPLICATION_JSON_VALUE)
    byte @Nullable [] solution(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable int index,
            ServletWebRequest exchange,
            HttpServletResponse response) {
        byte[] solution = results.solutionJson(caller, id, index);
        return isCached(id, exchange, response) ? null : solution;
    }

    @GetMapping(path = "/solutions/{index}/remainder", produces = APPLICATION_JSON_VALUE)
    Request remainder(Caller caller, @PathVariable UUID id, @PathVariable int index, @RequestParam int fromPeriod) {
        Solution plan = results.solution(caller, id, index);
        int periods = plan.periods().size();
        if (fromPeriod < 0 || fromPeriod >= periods) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "fromPeriod is %d, but must be from 0 to %d. It is the first period to keep, counted from 0."
                            .formatted(fromPeriod, periods - 1));
        }
        return Remainder.of(results.request(caller, id), plan, fromPeriod);
    }

    /** A job has one result for ever, so its id is the tag; a weak one, because gzip changes the bytes. */
    private static boolean isCached(UUID id, ServletWebRequest exchange, HttpServletResponse response) {
        response.setHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache");
        return exchange.checkNotModified("W/\"" + id + "\"");
    }
}
