package dev.windlass.job;

import dev.windlass.model.Request;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request on its way into the queue. */
final class NewJob {
    /** A job's place in its sweep. */
    record Row(UUID sweep, int index) {}

    final Request request;
    final Submission submission;
    final @Nullable Row row;
    final byte[] document;

    NewJob(Request request, Submission submission, @Nullable Row row) {
        this.request = request;
        this.submission = submission;
        this.row = row;
        document = Documents.of(request);
    }

    /** A sweep's key is the sweep's, and not that of its rows. */
    @Nullable
    String idempotencyKey() {
        return row == null ? submission.idempotencyKey() : null;
    }
}
