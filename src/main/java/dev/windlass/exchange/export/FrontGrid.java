package dev.windlass.exchange.export;

import dev.windlass.model.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A front as a table with a row for each point. */
public final class FrontGrid {
    /** A solution's totals. */
    public record Point(
            double cost,
            double emission,
            @Nullable Double revenue,
            @Nullable Double profit,
            double bound,
            double gap,
            @Nullable Double totalIndex,
            @Nullable Double mcf) {}

    private FrontGrid() {}

    public static Grid of(Request request, List<Point> points, @Nullable Integer compromiseIndex) {
        Measures measures = Measures.of(request.dispatchCase());
        GridBuilder<Point> grid = new GridBuilder<>(points);
        grid.byIndex("Solution", index -> index);
        grid.column(measures.inMoney("Cost"), Point::cost);
        grid.column(measures.inEmission("Emission"), Point::emission);
        grid.optional(measures.inMoney("Revenue"), Point::revenue);
        grid.optional(measures.inMoney("Profit"), Point::profit);
        grid.column("Bound (" + measures.ofObjective(request.study().objective()) + ")", Point::bound);
        grid.column("Gap (share)", Point::gap);
        grid.optional("Total index", Point::totalIndex);
        grid.optional("MCF", Point::mcf);
        if (compromiseIndex != null) {
            grid.byIndex("Compromise", index -> index == compromiseIndex);
        }
        return grid.build("Front");
    }
}
