package dev.windlass.study;

import dev.windlass.model.CompromiseRule;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Scores the points of a front, for the compromise rules and for the indices of Khorramdel et al. (2014). */
final class TradeOff {
    private final List<Evaluation> points;
    private final boolean byProfit;
    private final DoubleSummaryStatistics costs;
    private final DoubleSummaryStatistics emissions;
    private final DoubleSummaryStatistics profits;

    TradeOff(List<Evaluation> points, Objective objective) {
        this.points = points;
        byProfit = objective.seeksProfit();
        costs = points.stream().mapToDouble(Evaluation::cost).summaryStatistics();
        emissions = points.stream().mapToDouble(Evaluation::emission).summaryStatistics();
        profits = points.stream().mapToDouble(TradeOff::profit).summaryStatistics();
    }

    /** Whether every total that {@code ideal-ratio} divides by is positive. */
    boolean ratioHasMeaning() {
        return emissions.getMin() > 0 && (byProfit ? profits : costs).getMin() > 0;
    }

    /** The first of the best-scoring points. {@code fuzzy} stands in for a ratio without meaning. */
    int compromise(CompromiseRule rule) {
        int best = 0;
        for (int k = 1; k < points.size(); k++) {
            best = score(rule, points.get(k)) > score(rule, points.get(best)) ? k : best;
        }
        return best;
    }

    @Nullable
    Double totalIndex(Evaluation point) {
        return emissions.getMin() > 0 && costs.getMin() > 0 ? ratio(point, point.cost() / costs.getMin()) : null;
    }

    @Nullable
    Double mcf(Evaluation point) {
        return emissions.getMin() > 0 && profit(point) > 0 ? ratio(point, profits.getMax() / profit(point)) : null;
    }

    private double score(CompromiseRule rule, Evaluation point) {
        double money = byProfit ? 1 - membership(profit(point), profits) : membership(point.cost(), costs);
        double emission = membership(point.emission(), emissions);
        return switch (rule) {
            case FUZZY -> money + emission;
            case MAX_MIN -> Math.min(money, emission);
            case IDEAL_RATIO ->
                ratioHasMeaning()
                        ? -ratio(point, byProfit ? profits.getMax() / profit(point) : point.cost() / costs.getMin())
                        : money + emission;
        };
    }

    private double ratio(Evaluation point, double money) {
        return Math.hypot(point.emission() / emissions.getMin(), money);
    }

    /** 1 at the least total and 0 at the greatest. */
    private static double membership(double total, DoubleSummaryStatistics range) {
        return range.getMax() == range.getMin() ? 1 : (range.getMax() - total) / (range.getMax() - range.getMin());
    }

    private static double profit(Evaluation point) {
        return Objects.requireNonNullElse(point.profit(), 0.0);
    }
}
