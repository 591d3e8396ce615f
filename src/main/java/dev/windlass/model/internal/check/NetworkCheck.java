package dev.windlass.model.internal.check;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation.Kind;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.Excess;
import dev.windlass.model.internal.flow.NetworkReview;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constraints that a network adds: on islands, sources at their buses, shedding, links and lines. */
record NetworkCheck(DispatchCase dispatchCase, OperatingRules rules, NetworkReview review, Breaches breaches) {

    void check(int t, Schedule.Period period) {
        checkIslands(t);
        checkSources(t, period);
        checkShedding(t, period);
        checkLinks(t, period);
        if (dispatchCase.softened().overloadPerMwh() == null) {
            review.tightLines(t).forEach(this::checkLine);
        }
        breaches.of(t, null)
                .atMost(
                        Kind.ISLAND_BALANCE,
                        review.missMw(t),
                        0,
                        "has flows that cannot be worked out to better than %s MW. Look for reactances that nearly"
                                + " cancel, or that differ by many orders of magnitude");
    }

    /** One island's balance is the system's, which has its own check. */
    private void checkIslands(int t) {
        int islands = review.topology().islandCount();
        for (int bus = 0, island = 0; islands > 1 && island < islands; bus++) {
            if (review.topology().island(bus) == island) {
                double surplusMw = review.islandSurplusMw(t, island++);
                breaches.of(t, review.network().buses().get(bus).id())
                        .atMost(
                                Kind.ISLAND_BALANCE,
                                Math.abs(surplusMw),
                                0,
                                "is the first bus of an island that has %s MW too "
                                        + (surplusMw > 0 ? "much" : "little"));
            }
        }
    }

    private void checkSources(int t, Schedule.Period period) {
        double[] sourcesMw = values(period.sourcesMw());
        List<String> ids = dispatchCase.sourceIds();
        for (int k = 0; k < sourcesMw.length; k++) {
            double partMw = rules.sourceAllowancesMw().get(t).get(k);
            Breaches.Subject source = breaches.of(t, ids.get(k));
            if (source.atMost(
                    Kind.SOURCE_ALLOWANCE, sourcesMw[k], partMw, "gives %s MW, over its %s MW of the allowance")) {
                source.atLeast(
                        Kind.SOURCE_ALLOWANCE,
                        sourcesMw[k],
                        rules.curtailment() ? 0 : partMw,
                        "gives %s MW, but must give %s MW");
            }
        }
        checkSum(t, Kind.SOURCE_ALLOWANCE, sourcesMw, period.renewableMw(), "%s MW in sourcesMw, but a renewableMw");
    }

    private void checkShedding(int t, Schedule.Period period) {
        double[] shedMw = values(period.busUnservedMw());
        double[] demandsMw = shedMw.length == 0 ? shedMw : review.busDemandsMw(t);
        for (int k = 0; k < shedMw.length; k++) {
            Breaches.Subject bus =
                    breaches.of(t, review.network().buses().get(k).id());
            if (bus.atLeast(Kind.UNSERVED_DEMAND, shedMw[k], 0, "sheds %s MW, which is less than %s")) {
                bus.atMost(
                        Kind.UNSERVED_DEMAND,
                        shedMw[k],
                        Math.max(0, demandsMw[k]),
                        "sheds %s MW, but has a demand of only %s MW");
            }
        }
        double unservedMw = Objects.requireNonNullElse(period.unservedMw(), 0.0);
        checkSum(t, Kind.UNSERVED_DEMAND, shedMw, unservedMw, "%s MW in busUnservedMw, but an unservedMw");
    }

    private void checkSum(int t, Kind kind, double[] partsMw, double totalMw, String what) {
        double sumMw = Arrays.stream(partsMw).sum();
        breaches.of(t, null).within(kind, Math.abs(sumMw - totalMw), "has " + what + " of %s MW", sumMw, totalMw);
    }

    private void checkLinks(int t, Schedule.Period period) {
        double[] sentMw = values(period.linksMw());
        for (int k = 0; k < sentMw.length; k++) {
            Network.Link limits = review.network().links().get(k);
            Breaches.Subject link = breaches.of(t, limits.id());
            if (link.atMost(Kind.LINK_LIMIT, sentMw[k], limits.maxMw(), "carries %s MW, over its maximum of %s MW")) {
                link.atLeast(Kind.LINK_LIMIT, sentMw[k], limits.minMw(), "carries %s MW, under its minimum of %s MW");
            }
        }
    }

    private void checkLine(Excess worst) {
        // The lost line's id is the user's text, and no format.
        String state = worst.outage() == Excess.INTACT
                ? ", over its limit"
                : " after the loss of " + lineId(worst.outage()).replace("%", "%%") + ", over its emergency limit";
        breaches.of(worst.period(), lineId(worst.line()))
                .atMost(
                        Kind.LINE_LIMIT,
                        Math.abs(worst.flowMw()),
                        review.limitMw(worst.line(), worst.outage()),
                        "carries %s MW" + state + " of %s MW");
    }

    private String lineId(int line) {
        return review.network().lines().get(line).id();
    }

    private static double[] values(@Nullable Vector vector) {
        return vector == null ? new double[0] : vector.toArray();
    }
}
