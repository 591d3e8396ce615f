package dev.windlass.solver.period.internal;

import dev.windlass.solver.Control;

/** Counts work, in steps of about one parabola's minimum, and asks the caller now and then whether to stop. */
public final class WorkMeter {
    /** What a sine or an exponential costs, with the bookkeeping around it. */
    public static final int CURVE = 10;

    private static final long ASK_EVERY = 20_000;

    private Control control = Control.NONE;
    private long work;
    private long nextAsk;
    private boolean stopped;

    public void listenTo(Control caller) {
        control = caller;
        nextAsk = work;
        stopped = false;
    }

    public void add(long steps) {
        work += steps;
    }

    public long work() {
        return work;
    }

    public boolean stopped() {
        if (!stopped && work >= nextAsk) {
            nextAsk = work + ASK_EVERY;
            stopped = control.stopped();
        }
        return stopped;
    }
}
