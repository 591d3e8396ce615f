package dev.windlass.api.jobs;

import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.Caller;
import dev.windlass.job.Job;
import dev.windlass.job.JobFilter;
import dev.windlass.job.JobState;
import dev.windlass.job.Jobs;
import dev.windlass.job.Page;
import dev.windlass.job.Submission;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.Outcome;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;

@RestController
@RequestMapping(JobView.PATH)
class JobController {
    static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    private final Jobs jobs;
    private final Waits waits;
    private final StrictReader reader;

    JobController(Jobs jobs, Waits waits, StrictReader reader) {
        this.jobs = jobs;
        this.waits = waits;
        this.reader = reader;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Object submit(
            Caller caller,
            PublicRoot root,
            @RequestParam(defaultValue = "50") int priority,
            @RequestHeader(IDEMPOTENCY_KEY) @Nullable String key,
            @RequestHeader(Waits.PREFER) @Nullable String prefer,
            @RequestBody byte[] body) {
        var submission = new Submission(caller, priority, key);
        return await(
                root,
                jobs.submit(reader.readRequest(body), submission),
                prefer,
                view -> Waits.submitted(view.job().state(), prefer, view.links().self())
                        .body(view));
    }

    @GetMapping("/{id}")
    Object find(
            Caller caller,
            PublicRoot root,
            @PathVariable UUID id,
            @RequestHeader(Waits.PREFER) @Nullable String prefer) {
        return await(root, jobs.find(caller, id), prefer, ResponseEntity::ok);
    }

    @GetMapping
    Page<JobView> list(
            Caller caller,
            PublicRoot root,
            @RequestParam @Nullable List<JobState> state,
            @RequestParam @Nullable Outcome outcome,
            @RequestParam @Nullable String name,
            @RequestParam @Nullable String search,
            @RequestParam @Nullable String label,
            @RequestParam @Nullable UUID sweepId,
            @RequestParam @Nullable Instant createdFrom,
            @RequestParam @Nullable Instant createdBefore,
            @RequestParam @Nullable UUID cursor,
            @RequestParam(defaultValue = "50") int limit,
            WebRequest query) {
        // Bound as a list, a label would be split at the commas in its value.
        List<String> labels = label == null ? List.of() : List.of(requireNonNull(query.getParameterValues("label")));
        var filter = new JobFilter(state, outcome, name, search, sweepId, createdFrom, createdBefore, labels);
        return jobs.list(caller, filter, cursor, limit).map(job -> JobView.of(job, root));
    }

    @PostMapping("/{id}/cancel")
    Object cancel(
            Caller caller,
            PublicRoot root,
            @PathVariable UUID id,
            @RequestHeader(Waits.PREFER) @Nullable String prefer) {
        return await(
                root,
                jobs.cancel(caller, id),
                prefer,
                view -> Waits.status(view.job().state().ended()).body(view));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        jobs.delete(caller, id);
    }

    private Object await(
            PublicRoot root, Job job, @Nullable String prefer, Function<JobView, ResponseEntity<JobView>> answer) {
        return waits.until(List.of(job), prefer, seen -> answer.apply(JobView.of(seen.get(0), root)));
    }
}
