package dev.windlass.solver.internal.commitment.search;

/** How much each worker may do, in the steps that {@code Relaxation.work} counts. */
final class Budget {
    /** For up to two days of hours, at an effort of 1; a longer horizon gets more in proportion. */
    private static final double STEPS = 2.2e9;

    private static final double TWO_DAYS = 48;

    /** A search that is still this many times the wanted gap from its end gets this many times the steps. */
    private static final double FAR_GAPS = 4;

    private static final double FAR_FACTOR = 2;

    /** However large the fleet, the search gets this many times what its first schedule took. */
    private static final double FIRST_SCHEDULES = 1.8;

    /** And the first schedule gets this many times what the first bound took, however low the effort. */
    private static final double FIRST_BOUNDS = 15;

    /** Of the steps, for the first prices, for the cuts, and again for the dives after them. */
    private static final double STAGE_SHARE = 0.3;

    private final double scale;
    private final double gap;
    private final double steps;
    private long firstScheduleSteps;

    Budget(Task task) {
        scale = task.effort().scale();
        gap = task.effort().gap();
        steps = STEPS * Math.max(1, task.fleet().periods() / TWO_DAYS);
    }

    long forFirstSchedule(long firstBoundSteps) {
        return (long) (Math.max(1, scale) * Math.max(steps, FIRST_BOUNDS * firstBoundSteps));
    }

    void firstScheduleTook(long taken) {
        firstScheduleSteps = taken;
    }

    long forStage() {
        return (long) (STAGE_SHARE * total(false));
    }

    double shareUsed(long work, double cost, double bound) {
        return work / total(cost - bound > FAR_GAPS * gap * Math.abs(cost));
    }

    private double total(boolean far) {
        return scale * Math.max(far ? FAR_FACTOR * steps : steps, FIRST_SCHEDULES * firstScheduleSteps);
    }
}
