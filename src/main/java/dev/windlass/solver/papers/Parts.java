package dev.windlass.solver.papers;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Splits a horizon whose periods do not constrain each other, as the papers do, and joins the periods' results. */
final class Parts {
    /** One step along a part's front. */
    private record Trade(int part, Candidate from, Candidate to) {
        double value() {
            return to.score().value() - from.score().value();
        }

        double emission() {
            return to.score().emission() - from.score().emission();
        }

        double price() {
            return value() / -emission();
        }
    }

    private Parts() {}

    /** One problem for each period, or the whole problem when ramps or a cap on the total join them. */
    static List<Problem> split(Problem problem) {
        if (problem.emissionCapTotal() < Double.POSITIVE_INFINITY
                || problem.units().stream().anyMatch(Generator::rampLimited)) {
            return List.of(problem);
        }
        List<Generator> later = problem.units().stream()
                .map(unit -> unit.withInitialMw(Double.NaN))
                .toList();
        return IntStream.range(0, problem.periodCount())
                .mapToObj(t ->
                        problem.withUnits(t == 0 ? problem.units() : later).withPeriods(List.of(problem.period(t))))
                .toList();
    }

    /**
     * Starts with every part at its best value, and takes the parts' trades in order of their price.
     *
     * @param choice picks, from the scores of the joined front, the indices to return, in rising order
     */
    static List<Dispatch> join(List<Evaluator> parts, Function<List<Score>, List<Integer>> choice) {
        if (parts.stream().anyMatch(part -> part.archive().members().isEmpty())) {
            return List.of();
        }
        List<Candidate> current = new ArrayList<>();
        List<Trade> trades = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            List<Candidate> front = parts.get(p).archive().members();
            current.add(front.get(0));
            trades.addAll(trades(p, front, parts.size() > 1));
        }
        if (parts.size() > 1) {
            trades.sort(Comparator.comparingDouble(Trade::price));
        }
        List<Dispatch> dispatches = new ArrayList<>();
        int taken = 0;
        for (int chosen : choice.apply(totals(current, trades))) {
            trades.subList(taken, chosen).forEach(trade -> current.set(trade.part(), trade.to()));
            taken = chosen;
            dispatches.add(dispatch(parts, current));
        }
        return dispatches;
    }

    /** With {@code convex}, along the front's lower hull, so that the prices rise. */
    private static List<Trade> trades(int part, List<Candidate> front, boolean convex) {
        List<Trade> trades = new ArrayList<>();
        for (int k = 1; k < front.size(); k++) {
            Trade trade = new Trade(part, front.get(k - 1), front.get(k));
            while (convex && !trades.isEmpty() && trades.get(trades.size() - 1).price() > trade.price()) {
                trade = new Trade(part, trades.remove(trades.size() - 1).from(), trade.to());
            }
            trades.add(trade);
        }
        return trades;
    }

    private static List<Score> totals(List<Candidate> start, List<Trade> trades) {
        double value = start.stream().mapToDouble(part -> part.score().value()).sum();
        double emission =
                start.stream().mapToDouble(part -> part.score().emission()).sum();
        List<Score> totals = new ArrayList<>(List.of(new Score(value, emission, 0)));
        for (Trade trade : trades) {
            value += trade.value();
            emission += trade.emission();
            totals.add(new Score(value, emission, 0));
        }
        return totals;
    }

    private static Dispatch dispatch(List<Evaluator> parts, List<Candidate> chosen) {
        List<Dispatch> pieces = IntStream.range(0, parts.size())
                .mapToObj(p -> parts.get(p).layout().toDispatch(chosen.get(p).mw()))
                .toList();
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        return new Dispatch(
                pieces.stream().map(piece -> piece.unitsMw(0)).toArray(double[][]::new),
                pieces.stream().mapToDouble(piece -> piece.renewableMw()[0]).toArray());
    }
}
