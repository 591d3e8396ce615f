package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.system.Store;
import java.util.List;
import java.util.stream.IntStream;

/**
 * In each period, {@code Σ ceiling·u + shortages ≥ demand + reserve − all else that can deliver}. The balance and the reserve imply it,
 * but only in this form does the engine see a knapsack and round it, which closes most of a small fleet's gap.
 */
final class CapacityRows {
    private CapacityRows() {}

    /** Adds nothing where the units cause losses. */
    static void add(Draft draft, List<Cell> cells) {
        Problem problem = draft.problem;
        if (problem.losses().isQuadratic()
                || IntStream.range(0, problem.unitCount())
                        .anyMatch(i -> problem.losses().b0(i) != 0)) {
            return;
        }
        double storesMw =
                problem.stores().stream().mapToDouble(Store::dischargeMw).sum();
        int firstRow = draft.model.rows();
        for (Period period : problem.periods()) {
            double reserveMw = period.conditions().reserveMw();
            draft.atLeast(
                    period.demandMw() + problem.losses().fixedMw() + reserveMw - period.renewableMaxMw() - storesMw);
        }
        draft.slacks.stream()
                .filter(slack -> slack.miss() == Aim.Miss.SHORTAGE || slack.miss() == Aim.Miss.RESERVE)
                .forEach(slack -> draft.add(firstRow + slack.period(), slack.column(), 1));
        for (Cell cell : cells) {
            Cell.State state = cell.state();
            if (state == null) {
                draft.model.addConstant(firstRow + cell.period(), cell.ceilingMw());
            } else {
                draft.add(firstRow + cell.period(), state.on(), cell.ceilingMw());
            }
        }
    }
}
