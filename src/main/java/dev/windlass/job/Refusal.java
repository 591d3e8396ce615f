package dev.windlass.job;

import dev.windlass.model.WireNamed;
import java.util.UUID;

/** A request that the service turns down. The message is written for the client. */
public final class Refusal extends RuntimeException {
    public enum Kind implements WireNamed {
        BAD_PARAMETER,
        NOT_FOUND,
        NO_RESULT,
        CONFLICT,
        BODY_TOO_LARGE,
        UNPROCESSABLE,
        IDEMPOTENCY_KEY_REUSED,
        QUEUE_FULL,
        BUSY
    }

    private final Kind kind;

    public Refusal(Kind kind, String detail) {
        super(detail, null, false, false);
        this.kind = kind;
    }

    /** Worded alike whether the thing is absent or another caller's. */
    static Refusal notFound(String thing, UUID id) {
        return new Refusal(Kind.NOT_FOUND, "There is no " + thing + " " + id + ".");
    }

    public Kind kind() {
        return kind;
    }
}
