package dev.windlass.internal.cli;

import dev.windlass.study.Outcome;

/** What the process tells the script that started it. */
final class ExitStatus {
    static final int SOLVED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int UNSOLVED = 4;

    private ExitStatus() {}

    static int of(Outcome outcome) {
        return switch (outcome) {
            case OPTIMAL, FEASIBLE -> SOLVED;
            case INFEASIBLE -> INFEASIBLE;
            case UNSOLVED -> UNSOLVED;
        };
    }
}
