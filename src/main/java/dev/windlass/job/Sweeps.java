package dev.windlass.job;

import static java.util.Objects.requireNonNull;

import dev.windlass.model.Request;
import dev.windlass.study.sweep.SweepRequest;
import dev.windlass.study.sweep.SweepRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a caller can do with sweeps. Another caller's sweep is as good as absent. */
@Service
public class Sweeps {
    private final SweepRepository repository;
    private final JobRepository jobs;
    private final JobQueue queue;
    private final Documents documents;
    private final JobMetrics metrics;

    Sweeps(SweepRepository repository, JobRepository jobs, JobQueue queue, Documents documents, JobMetrics metrics) {
        this.repository = repository;
        this.jobs = jobs;
        this.queue = queue;
        this.documents = documents;
        this.metrics = metrics;
    }

    /** Queues every row of a valid sweep or none, or finds the sweep that its idempotency key already made. */
    @Transactional
    public Sweep submit(SweepRequest request, Submission submission) {
        List<Request> rows = request.rows();
        String key = submission.idempotencyKey();
        if (key != null) {
            queue.lockKey(submission.caller(), key);
            Optional<Sweep> earlier = repository
                    .findByCallerAndIdempotencyKey(submission.caller().name(), key)
                    .map(this::withJobs);
            if (earlier.isPresent()) {
                if (!holds(earlier.get(), rows)) {
                    throw submission.keyReused("sweep", earlier.get().id());
                }
                return earlier.get();
            }
        }
        queue.requireRoom(submission.caller(), rows.size());
        SweepEntity sweep = repository.saveAndFlush(new SweepEntity(request.name(), submission));
        List<Job> queued = new ArrayList<>();
        for (Request row : rows) {
            var job = new NewJob(row, submission, new NewJob.Row(sweep.id(), queued.size()));
            queued.add(queue.add(job).orElseThrow());
        }
        return sweep.toSweep(queued);
    }

    public Sweep find(Caller caller, UUID id) {
        Sweep sweep = withJobs(visible(caller, id));
        if (sweep.jobs().isEmpty()) {
            // Deleted between the two reads.
            throw Refusal.notFound("sweep", id);
        }
        return sweep;
    }

    /** By job, for the rows that have a result. */
    public Map<UUID, SweepRow> summaries(Sweep sweep) {
        return sweep.jobs().stream().anyMatch(job -> job.outcome() != null)
                ? documents.sweepSummaries(sweep.id())
                : Map.of();
    }

    public Page<Sweep> list(Caller caller, @Nullable UUID cursor, int limit) {
        Page<SweepEntity> page =
                Page.read(repository, Specification.unrestricted(), caller, cursor, limit, SweepEntity::id);
        Map<UUID, List<Job>> rows = jobs.ofSweeps(page.map(SweepEntity::id).items()).stream()
                .map(JobEntity::toJob)
                .collect(Collectors.groupingBy(job -> requireNonNull(job.sweepId())));
        return page.map(sweep -> sweep.toSweep(rows.getOrDefault(sweep.id(), List.of())));
    }

    @Transactional
    public Sweep cancel(Caller caller, UUID id) {
        return visible(caller, id)
                .toSweep(jobs.lockSweep(id).stream()
                        .map(job -> metrics.move(job, JobEntity::cancel))
                        .toList());
    }

    /** The database deletes its jobs with it. */
    @Transactional
    public void delete(Caller caller, UUID id) {
        repository.deleteAllByIdInBatch(List.of(visible(caller, id).id()));
    }

    private boolean holds(Sweep sweep, List<Request> rows) {
        return sweep.jobs().size() == rows.size()
                && IntStream.range(0, rows.size())
                        .allMatch(row ->
                                documents.holdsRequest(sweep.jobs().get(row).id(), Documents.of(rows.get(row))));
    }

    private SweepEntity visible(Caller caller, UUID id) {
        return repository
                .findById(id)
                .filter(sweep -> sweep.visibleTo(caller))
                .orElseThrow(() -> Refusal.notFound("sweep", id));
    }

    private Sweep withJobs(SweepEntity sweep) {
        return sweep.toSweep(jobs.ofSweeps(List.of(sweep.id())).stream()
                .map(JobEntity::toJob)
                .toList());
    }
}
