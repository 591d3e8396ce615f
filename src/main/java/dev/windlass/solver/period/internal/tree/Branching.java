package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.relaxation.Dual;
import dev.windlass.solver.period.internal.relaxation.DualityGap;
import dev.windlass.solver.period.internal.relaxation.SeparableBalance;
import dev.windlass.solver.period.internal.relaxation.Trial;
import org.jspecify.annotations.Nullable;

/** Chooses the source and the output at which to split a box. There is none where the box is too narrow to gain by it. */
final class Branching {
    private static final double LEAST_SPLIT_MW = 1e-9;

    /** Each part keeps at least this share of the interval. */
    private static final double LEAST_PART = 1e-3;

    /** @param lowerFirst whether the part below the cut looks the more promising */
    record Split(int source, double atMw, boolean lowerFirst) {}

    private final PeriodModel model;
    private final Box box;
    private final SeparableBalance balance;
    private final DualityGap gap;

    Branching(PeriodModel model, Box box, SeparableBalance balance, DualityGap gap) {
        this.model = model;
        this.box = box;
        this.balance = balance;
        this.gap = gap;
    }

    /** At a source in a zone; or else where the losses' error or a source's own gap is the greatest. */
    @Nullable
    Split atLargestError(Trial trial, double lossError) {
        if (!gap.worstInZone && lossError > gap.worstGap) {
            int unit = balance.worstUnit();
            return at(unit, (gap.mw[unit] + balance.anchorMw[unit]) / 2, trial);
        }
        return at(gap.worst, gap.mw[gap.worst], trial);
    }

    /** With no error to go by: between the two outputs furthest apart that a source ties for, on a kink if there is one. */
    @Nullable
    Split atWidestTie(Trial trial, double bound, double cutoff) {
        int widest = 0;
        for (int i = 1; i < model.size; i++) {
            if (tieMw(trial, i) > tieMw(trial, widest)) {
                widest = i;
            }
        }
        if (tieMw(trial, widest) < LEAST_SPLIT_MW) {
            return null;
        }
        double kinkMw = model.fleet.sources[widest].arcEndAbove(trial.leastMw(widest));
        if (kinkMw < trial.mostMw(widest)) {
            return at(widest, kinkMw, trial);
        }
        boolean onlyRounding = bound + Dual.ROUNDINGS_TO_CUTOFF * trial.rounding >= cutoff;
        return onlyRounding ? null : at(widest, (trial.leastMw(widest) + trial.mostMw(widest)) / 2, trial);
    }

    private static double tieMw(Trial trial, int source) {
        return trial.mostMw(source) - trial.leastMw(source);
    }

    private @Nullable Split at(int source, double wantedMw, Trial trial) {
        double low = box.lowMw[source];
        double high = box.highMw[source];
        if (high - low < LEAST_SPLIT_MW) {
            return null;
        }
        double atMw = gap.worstInZone ? wantedMw : inside(wantedMw, low, high);
        return new Split(source, atMw, atMw - trial.leastMw(source) <= trial.mostMw(source) - atMw);
    }

    private static double inside(double mw, double low, double high) {
        if (mw <= low || mw >= high) {
            return (low + high) / 2;
        }
        double margin = LEAST_PART * (high - low);
        return Math.max(low + margin, Math.min(high - margin, mw));
    }
}
