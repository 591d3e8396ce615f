package dev.windlass.job;

import dev.windlass.study.Progress;
import dev.windlass.study.StudyListener;

/** What passes between a solver's threads and the thread that talks to the database for them. */
final class RunningJob implements StudyListener {
    /** Most small jobs end within this, and need never store their progress. */
    private static final long YOUTH_NANOS = 50_000_000;

    private final long startNanos = System.nanoTime();
    private volatile Progress progress = new Progress(0, 0, null, null);
    private volatile boolean stopped;
    private volatile boolean recalled;

    @Override
    public boolean cancelled() {
        return stopped;
    }

    @Override
    public void progressed(Progress latest) {
        progress = latest;
    }

    boolean isYoung() {
        return System.nanoTime() - startNanos < YOUTH_NANOS;
    }

    Progress progress() {
        return progress;
    }

    void stop() {
        stopped = true;
    }

    /** Stops the solve so that another instance can run it in full. */
    void recall() {
        if (!stopped) {
            recalled = true;
            stopped = true;
        }
    }

    boolean recalled() {
        return recalled;
    }
}
