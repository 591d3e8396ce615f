package dev.windlass.solver.internal.commitment.plant;

/** Where a period lies in a unit's run. These are small numbers, not an enum, because they index the innermost arrays. */
public final class Status {
    public static final byte OFF = 0;

    /** On, with neither a start nor a stop to limit it. An outage or the horizon's end is no stop. */
    public static final byte RUNNING = 1;

    public static final byte FIRST = 2;
    public static final byte LAST = 3;

    /** Both first and last. */
    public static final byte ONLY = 4;

    public static final int COUNT = 5;

    private Status() {}

    public static boolean starts(int status) {
        return status == FIRST || status == ONLY;
    }

    public static boolean stops(int status) {
        return status >= LAST;
    }
}
