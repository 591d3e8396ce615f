package dev.windlass.solver.period.internal;

import dev.windlass.solver.Zones;

/** The outputs that one node of the search allows. Its ends are allowed outputs, and twins stay in falling order. */
public final class Box {
    public final double[] lowMw;
    public final double[] highMw;
    public final int[] previousTwin;
    public final int[] nextTwin;

    private final Task task;

    public Box(Task task) {
        this.task = task;
        lowMw = task.lowMw.clone();
        highMw = task.highMw.clone();
        previousTwin = new int[task.size];
        nextTwin = new int[task.size];
        task.fleet.twins.link(lowMw, highMw, previousTwin, nextTwin);
    }

    public void reset() {
        System.arraycopy(task.lowMw, 0, lowMw, 0, task.size);
        System.arraycopy(task.highMw, 0, highMw, 0, task.size);
    }

    /** Cuts a source's interval down, and its twins' with it; false if nothing is left. */
    public boolean narrow(int i, double fromMw, double toMw) {
        Zones zones = task.fleet.sources[i].zones;
        double low = zones.roundUp(fromMw);
        double high = zones.roundDown(toMw);
        for (int j = i; j != Twins.NONE && lowMw[j] < low; j = previousTwin[j]) {
            lowMw[j] = low;
        }
        for (int j = i; j != Twins.NONE && highMw[j] > high; j = nextTwin[j]) {
            highMw[j] = high;
        }
        return lowMw[i] <= highMw[i];
    }

    public void clipPieces() {
        int fitted = 0;
        for (int i = 0; i < task.size; i++) {
            fitted += task.fleet.pieces[i].clip(lowMw[i], highMw[i]);
        }
        task.meter.add(task.size + 4L * Meter.CURVE * fitted);
    }

    public double clamp(int i, double mw) {
        return Math.max(lowMw[i], Math.min(highMw[i], mw));
    }
}
