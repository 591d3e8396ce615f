package dev.windlass.internal.cli;

import dev.windlass.exchange.export.FrontGrid;
import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.export.ScheduleGrid;
import dev.windlass.model.Request;
import dev.windlass.model.rules.Wording;
import dev.windlass.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A result's tables, under the names that the API's exports give them. */
final class Tables {
    static final List<String> NAMES =
            List.of("schedule", "front", "costs", "units", "flows", "bus-prices", "bus-unserved", "binding-lines");

    private Tables() {}

    /** All of them with the schedule first, or only the one that is named. */
    static List<Grid> of(Request request, StudyResult result, @Nullable Integer solution, @Nullable String name) {
        int index = solution != null ? solution : Objects.requireNonNullElse(result.compromiseIndex(), 0);
        int count = result.solutions().size();
        if (index < 0 || index >= count) {
            throw new BadInput("--solution is %d, but the result has %s, counted from 0."
                    .formatted(index, Wording.count(count, "solution")));
        }
        List<Grid> grids = new ArrayList<>(
                ScheduleGrid.withDetails(request, result.solutions().get(index)));
        if (result.compromiseIndex() != null || "front".equals(name)) {
            grids.add(front(request, result));
        }
        if (name == null) {
            return grids;
        }
        List<String> names = grids.stream()
                .map(grid -> grid.title().toLowerCase(Locale.ROOT).replace(' ', '-'))
                .toList();
        if (!names.contains(name)) {
            throw new BadInput("The result has no table " + name + ". It has " + String.join(", ", names) + ".");
        }
        return List.of(grids.get(names.indexOf(name)));
    }

    private static Grid front(Request request, StudyResult result) {
        List<FrontGrid.Point> points = result.solutions().stream()
                .map(s -> new FrontGrid.Point(
                        s.cost(), s.emission(), s.revenue(), s.profit(), s.bound(), s.gap(), s.totalIndex(), s.mcf()))
                .toList();
        return FrontGrid.of(request, points, result.compromiseIndex());
    }
}
