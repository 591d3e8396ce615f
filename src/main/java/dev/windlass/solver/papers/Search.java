package dev.windlass.solver.papers;

/** A population method, started and ready to iterate. */
interface Search {
    /** @param progress from 0 in the first iteration to 1 in the last */
    void iterate(double progress);
}
