package dev.windlass.api.jobs;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.Caller;
import dev.windlass.job.Page;
import dev.windlass.job.Submission;
import dev.windlass.job.Sweep;
import dev.windlass.job.Sweeps;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.study.sweep.SweepRequest;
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

@RestController
@RequestMapping(SweepView.PATH)
class SweepController {
    /** Each row stores the case. Together they may fill this many of the largest bodies. */
    private static final long BODIES = 4;

    private final Sweeps sweeps;
    private final Waits waits;
    private final Limits limits;

    SweepController(Sweeps sweeps, Waits waits, Limits limits) {
        this.sweeps = sweeps;
        this.waits = waits;
        this.limits = limits;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Object submit(
            Caller caller,
            PublicRoot root,
            @RequestParam(defaultValue = "10") int priority,
            @RequestHeader(JobController.IDEMPOTENCY_KEY) @Nullable String key,
            @RequestHeader(Waits.PREFER) @Nullable String prefer,
            @RequestBody byte[] body) {
        var submission = new Submission(caller, priority, key);
        SweepRequest request = SweepRequest.read(body, limits);
        long mostRows = BODIES * limits.bodyBytes() / body.length;
        if (request.shortfallProbabilities().size() > mostRows) {
            throw new InvalidInputException(
                    "/shortfallProbabilities",
                    "A case of %d bytes can be swept over at most %d probabilities (%d times windlass.limits.body-bytes in all). Split the sweep."
                            .formatted(body.length, mostRows, BODIES));
        }
        return await(
                root,
                sweeps.submit(request, submission),
                prefer,
                view -> Waits.submitted(view.state(), prefer, view.links().self())
                        .body(view));
    }

    @GetMapping("/{id}")
    Object find(
            Caller caller,
            PublicRoot root,
            @PathVariable UUID id,
            @RequestHeader(Waits.PREFER) @Nullable String prefer) {
        return await(root, sweeps.find(caller, id), prefer, ResponseEntity::ok);
    }

    @GetMapping
    Page<SweepView> list(
            Caller caller,
            PublicRoot root,
            @RequestParam @Nullable UUID cursor,
            @RequestParam(defaultValue = "50") int limit) {
        return sweeps.list(caller, cursor, limit).map(sweep -> SweepView.withoutRows(sweep, root));
    }

    @PostMapping("/{id}/cancel")
    Object cancel(
            Caller caller,
            PublicRoot root,
            @PathVariable UUID id,
            @RequestHeader(Waits.PREFER) @Nullable String prefer) {
        return await(
                root,
                sweeps.cancel(caller, id),
                prefer,
                view -> Waits.status(view.state().ended()).body(view));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Caller caller, @PathVariable UUID id) {
        sweeps.delete(caller, id);
    }

    private Object await(
            PublicRoot root,
            Sweep sweep,
            @Nullable String prefer,
            Function<SweepView, ResponseEntity<SweepView>> answer) {
        return waits.until(sweep.jobs(), prefer, seen -> {
            Sweep latest = sweep.withJobs(seen);
            return answer.apply(SweepView.withRows(latest, sweeps.summaries(latest), root));
        });
    }
}
