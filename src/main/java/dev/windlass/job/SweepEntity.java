package dev.windlass.job;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored sweep. Its state is that of its jobs, so there is none here to fall out of step. */
@Entity(name = "Sweep")
class SweepEntity {
    @Id
    private UUID id;

    private String caller;
    private @Nullable String name;

    @Column(updatable = false)
    private @Nullable String idempotencyKey;

    private Instant createdAt;

    SweepEntity() {}

    SweepEntity(@Nullable String name, Submission submission) {
        createdAt = Ids.now();
        id = Ids.at(createdAt);
        caller = submission.caller().name();
        idempotencyKey = submission.idempotencyKey();
        this.name = JobEntity.storable(name);
    }

    UUID id() {
        return id;
    }

    boolean visibleTo(Caller viewer) {
        return viewer.sees(caller);
    }

    Sweep toSweep(List<Job> jobs) {
        return new Sweep(id, name, caller, createdAt, jobs);
    }
}
