package dev.windlass.solver.auto;

import dev.windlass.model.Vector;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.ShadowPrices;
import dev.windlass.solver.internal.system.Prices;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The thermal solvers' multipliers, in the form that every method gives its prices. */
final class HorizonPrices {
    private HorizonPrices() {}

    static @Nullable Prices of(Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        ShadowPrices prices = ShadowPrices.of(problem, goal, dispatch, gap, control);
        if (prices == null) {
            return null;
        }
        List<Prices.OfPeriod> periods = IntStream.range(0, problem.periodCount())
                .mapToObj(t ->
                        new Prices.OfPeriod(prices.energy(t), Double.NaN, prices.hourlyCap(t), Vector.of(), List.of()))
                .toList();
        return new Prices(prices.exact(), prices.totalCap(), periods, List.of());
    }
}
