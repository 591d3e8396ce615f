package dev.windlass.job;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who submits a job or sweep, and on what terms.
 *
 * @param priority the higher leaves the queue first
 */
public record Submission(
        Caller caller, int priority, @Nullable String idempotencyKey) {
    private static final int HIGHEST_PRIORITY = 100;
    private static final int LONGEST_KEY = 255;

    public Submission {
        if (priority < 0 || priority > HIGHEST_PRIORITY) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "priority is %d. Give a whole number from 0 (last) to %d (first)."
                            .formatted(priority, HIGHEST_PRIORITY));
        }
        if (idempotencyKey != null && (idempotencyKey.isBlank() || idempotencyKey.length() > LONGEST_KEY)) {
            throw new Refusal(
                    Refusal.Kind.BAD_PARAMETER,
                    "Idempotency-Key has %d characters. Give 1 to %d, such as a UUID."
                            .formatted(idempotencyKey.strip().length(), LONGEST_KEY));
        }
    }

    Refusal keyReused(String thing, UUID id) {
        return new Refusal(
                Refusal.Kind.IDEMPOTENCY_KEY_REUSED,
                "This Idempotency-Key made %s %s from a different body. Use a new key for a new request."
                        .formatted(thing, id));
    }
}
