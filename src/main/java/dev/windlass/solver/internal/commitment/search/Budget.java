package dev.windlass.solver.internal.commitment.search;

/** How much a worker may do, in the steps that {@code Relaxation.work} counts. */
final class Budget {
    private static final double STEPS = 5e9;

    private final double steps;

    Budget(Task task) {
        steps = STEPS
                * task.effort().scale()
                * Math.max(1, Math.pow(task.fleet().periods() / 48.0, 1.5));
    }

    long forFirstSchedule() {
        return (long) steps;
    }

    long forCuts() {
        return (long) (steps / 4);
    }

    long forDive() {
        return (long) (steps / 4);
    }

    double shareUsed(long work, double cost, double bound) {
        return work / steps;
    }
}
