package dev.windlass.exchange.export;

import dev.windlass.model.internal.Network;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.internal.LineResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A schedule's network. Lines and buses may outnumber a sheet's columns, so each has a row, and each period a column. */
final class NetworkGrids {
    /** A line, or a link. */
    private record Branch(
            String id,
            String kind,
            String from,
            String to,
            @Nullable Double minMw,
            @Nullable Double maxMw) {}

    private record Binding(int period, LineResult line) {}

    private final Network network;
    private final List<PeriodResult> periods;
    private final String priceUnit;

    NetworkGrids(Network network, List<PeriodResult> periods, String priceUnit) {
        this.network = network;
        this.periods = periods;
        this.priceUnit = priceUnit;
    }

    List<Grid> all() {
        List<Grid> grids = new ArrayList<>(List.of(flows(), buses("Bus prices", priceUnit, NetworkGrids::price)));
        if (periods.stream().anyMatch(period -> period.busUnservedMw() != null)) {
            grids.add(buses("Bus unserved", "MW", (period, bus) -> GridBuilder.entry(period.busUnservedMw(), bus)));
        }
        grids.add(bindingLines());
        return grids;
    }

    private Grid flows() {
        Stream<Branch> lines = network.lines().stream()
                .map(line -> new Branch(
                        line.id(),
                        "line",
                        line.from(),
                        line.to(),
                        line.limitMw() == null ? null : -line.limitMw(),
                        line.limitMw()));
        Stream<Branch> links = network.links().stream()
                .map(link -> new Branch(link.id(), "link", link.from(), link.to(), link.minMw(), link.maxMw()));
        GridBuilder<Branch> grid = new GridBuilder<>(Stream.concat(lines, links).toList());
        grid.column("Branch", Branch::id);
        grid.column("Kind", Branch::kind);
        grid.column("From", Branch::from);
        grid.column("To", Branch::to);
        grid.column("Min (MW)", Branch::minMw);
        grid.column("Max (MW)", Branch::maxMw);
        int firstLink = network.lines().size();
        byPeriod(
                grid,
                "MW",
                (period, k) -> k < firstLink
                        ? GridBuilder.entry(period.flowsMw(), k)
                        : GridBuilder.entry(period.linksMw(), k - firstLink));
        return grid.build("Flows");
    }

    private Grid buses(String title, String unit, BiFunction<PeriodResult, Integer, @Nullable Object> cell) {
        GridBuilder<Network.Bus> grid = new GridBuilder<>(network.buses());
        grid.column("Bus", Network.Bus::id);
        byPeriod(grid, unit, cell);
        return grid.build(title);
    }

    private static @Nullable Object price(PeriodResult period, int bus) {
        return period.busPricesPerMwh() == null
                ? null
                : period.busPricesPerMwh().get(bus);
    }

    private void byPeriod(GridBuilder<?> grid, String unit, BiFunction<PeriodResult, Integer, @Nullable Object> cell) {
        for (int t = 0; t < periods.size(); t++) {
            PeriodResult period = periods.get(t);
            grid.byIndex("Period " + (t + 1) + " (" + unit + ")", row -> cell.apply(period, row));
        }
    }

    private Grid bindingLines() {
        List<Binding> rows = new ArrayList<>();
        for (int t = 0; t < periods.size(); t++) {
            for (LineResult line : Objects.requireNonNullElse(periods.get(t).lines(), List.<LineResult>of())) {
                rows.add(new Binding(t + 1, line));
            }
        }
        GridBuilder<Binding> grid = new GridBuilder<>(rows);
        grid.column("Period", Binding::period);
        grid.column("Line", row -> row.line().id());
        grid.column("After the loss of", row -> row.line().outage());
        grid.column("Flow (MW)", row -> row.line().flowMw());
        grid.column("Limit (MW)", row -> row.line().limitMw());
        grid.column("Overload (MW)", row -> row.line().overloadMw());
        grid.column("Shadow price (" + priceUnit + ")", row -> row.line().shadowPricePerMwh());
        return grid.build("Binding lines");
    }
}
