package dev.windlass.solver.internal.general;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Tries every schedule of a {@link TinyFleet} in which two units are off or at one of three outputs, and the store is
 * idle or at full power. The last unit takes up the balance. Only the checker judges them.
 */
final class GridSearch {
    private final Request request;
    private final DispatchCase dispatchCase;
    private final OperatingRules rules;
    private double best = Double.POSITIVE_INFINITY;

    private GridSearch(Request request) {
        this.request = request;
        dispatchCase = request.dispatchCase();
        rules = OperatingRules.of(request.study(), Series.of(0));
    }

    /** The least goal, with profit negated; infinite if no such schedule is feasible. */
    static double best(Request request) {
        GridSearch search = new GridSearch(request);
        search.extend(List.of(), request.dispatchCase().storage().get(0).initialMwh());
        return search.best;
    }

    static double goal(Request request, double cost, double emission, double profit) {
        Objective objective = request.study().objective();
        return objective == Objective.COST ? cost : objective == Objective.EMISSION ? emission : -profit;
    }

    private void extend(List<Schedule.Period> sofar, double levelMwh) {
        int t = sofar.size();
        if (t == dispatchCase.periods()) {
            judge(new Schedule(sofar));
            return;
        }
        Storage store = dispatchCase.storage().get(0);
        double hours = dispatchCase.periodHours();
        for (double storageMw : DoubleStream.of(0 - store.chargeMw(), 0, store.dischargeMw())
                .distinct()
                .toArray()) {
            double gainMw =
                    storageMw > 0 ? -storageMw / store.dischargeEfficiency() : -storageMw * store.chargeEfficiency();
            double dryMwh = levelMwh * Math.pow(1 - store.lossPerHour(), hours) + hours * gainMw;
            double nextMwh = Math.min(store.capacityMwh(), dryMwh + hours * store.inflowMwAt(t));
            if (nextMwh >= 0 && dryMwh <= store.capacityMwh()) {
                for (Schedule.Period period : periods(t, storageMw, nextMwh)) {
                    extend(Stream.concat(sofar.stream(), Stream.of(period)).toList(), nextMwh);
                }
            }
        }
    }

    /** An output of NaN stands for off. */
    private List<Schedule.Period> periods(int t, double storageMw, double storedMwh) {
        List<Schedule.Period> periods = new ArrayList<>();
        Unit last = dispatchCase.units().get(2);
        for (double a : outputs(0, t)) {
            for (double b : outputs(1, t)) {
                double[] mw = {Double.isNaN(a) ? 0 : a, Double.isNaN(b) ? 0 : b, 0};
                double needMw = dispatchCase.demandMw().at(t) - storageMw;
                for (int step = 0; step < 12; step++) {
                    mw[2] = Math.min(last.maxMw(), needMw + lossMw(mw) - mw[0] - mw[1]);
                }
                double unservedMw = Math.max(0, needMw + lossMw(mw) - mw[0] - mw[1] - mw[2]);
                if (mw[2] >= last.minMw() && (unservedMw < 1e-9 || dispatchCase.penalties() != null)) {
                    periods.add(new Schedule.Period(
                            Vector.of(mw),
                            0,
                            List.of(!Double.isNaN(a), !Double.isNaN(b), true),
                            Vector.of(storageMw),
                            Vector.of(storedMwh),
                            unservedMw,
                            null,
                            null,
                            null));
                }
            }
        }
        return periods;
    }

    private double lossMw(double[] mw) {
        return dispatchCase.losses() == null ? 0 : dispatchCase.losses().causedMw(Vector.of(mw));
    }

    private double[] outputs(int i, int t) {
        Unit unit = dispatchCase.units().get(i);
        DoubleStream running = DoubleStream.of(unit.minMw(), (unit.minMw() + unit.maxMw()) / 2, unit.maxMw())
                .filter(mw -> !unit.outAt(t) && mw <= unit.availableMwAt(t) && mw >= unit.requiredMwAt(t));
        return (unit.outAt(t) || unit.commitment() != null
                        ? DoubleStream.concat(running, DoubleStream.of(Double.NaN))
                        : running)
                .toArray();
    }

    private void judge(Schedule schedule) {
        Evaluation figures = Evaluation.of(dispatchCase, rules, schedule);
        double goal = goal(request, figures.cost(), figures.emission(), figures.profit());
        if (goal < best && Checker.violations(dispatchCase, rules, schedule).isEmpty()) {
            best = goal;
        }
    }
}
