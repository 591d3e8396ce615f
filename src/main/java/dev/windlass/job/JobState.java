package dev.windlass.job;

import dev.windlass.model.WireNamed;

/** Where a job stands. What its study established is the result's outcome. */
public enum JobState implements WireNamed {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean ended() {
        return this != QUEUED && this != RUNNING;
    }
}
