package dev.windlass.solver.period.internal;

import dev.windlass.solver.Zones;

/** The outputs that one node of the search allows. Its ends are allowed outputs, and twins stay in falling order. */
public final class Box {
    public final double[] lowMw;
    public final double[] highMw;
    public final int[] previousTwin;
    public final int[] nextTwin;

    private final PeriodModel model;

    public Box(PeriodModel model) {
        this.model = model;
        lowMw = model.lowMw.clone();
        highMw = model.highMw.clone();
        previousTwin = new int[model.size];
        nextTwin = new int[model.size];
        model.fleet.twins.link(lowMw, highMw, previousTwin, nextTwin);
    }

    public void reset() {
        System.arraycopy(model.lowMw, 0, lowMw, 0, model.size);
        System.arraycopy(model.highMw, 0, highMw, 0, model.size);
    }

    /** Cuts a source's interval down, and its twins' with it; false if nothing is left. */
    public boolean narrow(int i, double fromMw, double toMw) {
        Zones zones = model.fleet.sources[i].zones;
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
        for (int i = 0; i < model.size; i++) {
            fitted += model.fleet.pieces[i].clip(lowMw[i], highMw[i]);
        }
        model.meter.add(model.size + 4L * WorkMeter.CURVE * fitted);
    }

    public double clamp(int i, double mw) {
        return Math.max(lowMw[i], Math.min(highMw[i], mw));
    }
}
