package dev.windlass.job;

/**
 * Whom a request acts for.
 *
 * @param name owns the jobs, sweeps and idempotency keys that it creates
 * @param admin sees every caller's jobs and sweeps
 */
public record Caller(String name, boolean admin) {
    /** Everyone, on a service without credentials. */
    public static final Caller LOCAL = new Caller("local", true);

    boolean sees(String owner) {
        return admin || name.equals(owner);
    }
}
