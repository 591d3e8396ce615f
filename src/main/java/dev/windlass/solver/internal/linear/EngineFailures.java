package dev.windlass.solver.internal.linear;

/** Says why an engine's process was lost, and what to do about it. */
final class EngineFailures {
    /** The status of a process that a signal ended is 128 plus the signal's number. */
    private static final int KILLED = 128 + 9;

    private EngineFailures() {}

    static String outOfMemory(EngineSettings settings, long otherJobsMb) {
        String cause = "The engine needed more than its %d MB of memory".formatted(settings.memoryMb());
        return otherJobsMb == 0
                ? cause + ". Raise WINDLASS_ENGINE_MEMORY_MB, or make the case smaller."
                : cause
                        + ", of which other jobs held %d MB. Raise WINDLASS_ENGINE_MEMORY_MB, run fewer jobs at once, or make the case smaller."
                                .formatted(otherJobsMb);
    }

    static String notStarted(EngineSettings settings, String detail) {
        return "The engine could not start (%s). It unpacks its libraries under %s, which must allow writing and execution; WINDLASS_ENGINE_DIRECTORY names another place."
                .formatted(detail, settings.directory());
    }

    static String ended(EngineSettings settings, boolean wasReady, int status, String lastWords) {
        if (lastWords.contains("OutOfMemoryError") || lastWords.contains("bad_alloc")) {
            return outOfMemory(settings, 0);
        }
        if (status == KILLED) {
            return "The engine's process was killed, by an operator or by a system short of memory. Submit the job again. If this repeats, give the worker more memory.";
        }
        String detail = "exit status " + status + (lastWords.isBlank() ? "" : ": " + lastWords.strip());
        return wasReady
                ? "The engine's process crashed (" + detail + "). This is a fault in Windlass and not in the request."
                : notStarted(settings, detail);
    }
}
