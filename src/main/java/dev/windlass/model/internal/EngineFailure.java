package dev.windlass.model.internal;

/** The engine's process crashed, outgrew its memory or could not start. The message is written for the job's owner. */
public final class EngineFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public EngineFailure(String message) {
        super(message);
    }
}
