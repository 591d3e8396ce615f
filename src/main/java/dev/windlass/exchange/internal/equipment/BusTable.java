package dev.windlass.exchange.internal.equipment;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;

/** Reads and writes a table with a row for each bus. A load serves as the bus's share of the demand. */
public final class BusTable {
    private static final String SHARE = "demandShare";

    /** The DC model counts a shunt's conductance as load. */
    private static final String SHUNT = "shuntMw";

    private static final Pattern BY_PERIOD = Pattern.compile("demandshare(\\d{1,5})");
    private static final Vocabulary USUAL = new Vocabulary(ItemList.BUSES.fields(), """
            id bus busid busi busno busnumber busnum number no node nodeid
            number name busname nodename
            demandShare load demand pd pload mwload peakload share loadshare participationfactor
            shuntMw gs mwshuntg shuntg
            """);

    private final ItemTable table;
    private final Columns columns;
    private final List<String> byPeriod;
    private final Numbers numbers;
    private double total;

    private BusTable(ItemTable table) {
        this.table = table;
        this.columns = table.columns();
        this.numbers = columns.numbers();
        this.byPeriod = IntStream.rangeClosed(1, (int) columns.paths().stream()
                        .filter(path -> path.startsWith(SHARE + "."))
                        .count())
                .mapToObj(period -> SHARE + "." + period)
                .toList();
    }

    public static Optional<String> find(Heading heading) {
        Matcher numbered = BY_PERIOD.matcher(heading.key());
        return numbered.matches()
                ? Optional.of(SHARE + "." + Integer.parseInt(numbered.group(1)))
                : USUAL.find(heading).filter(path -> !heading.unit().endsWith("var"));
    }

    public static void read(Sheet sheet, Draft draft) {
        ItemTable.open(ItemList.BUSES, sheet, BusTable::find, draft, draft.features())
                .ifPresent(table -> new BusTable(table).read());
    }

    /** Shares by period run along a bus's row, since there may be more buses than a sheet has columns. */
    public static Grid grid(String title, DispatchCase dispatchCase) {
        List<Network.Bus> buses = dispatchCase.network() == null
                ? List.of()
                : dispatchCase.network().buses();
        int periods = buses.stream()
                        .anyMatch(bus ->
                                bus.demandShare() != null && bus.demandShare().size() > 1)
                ? dispatchCase.periods()
                : 0;
        List<String> headings = new ArrayList<>(ItemList.BUSES.fields());
        IntStream.rangeClosed(1, periods).forEach(period -> headings.add(SHARE + "." + period));
        return new Grid(title, headings, buses.size(), i -> {
            List<@Nullable Object> row =
                    new ArrayList<>(List.of(CellText.protectFully(buses.get(i).id())));
            Series share = buses.get(i).demandShare();
            if (share != null) {
                if (share.size() > 1) {
                    row.add(null);
                }
                Arrays.stream(share.toArray()).forEach(row::add);
            }
            return row;
        });
    }

    private void read() {
        columns.require("id", "Bus");
        for (int period = 1; period <= byPeriod.size(); period++) {
            if (!columns.has(byPeriod.get(period - 1))) {
                table.upload()
                        .fault(
                                columns.table().headerPlace(),
                                "No column is headed " + SHARE + "." + period
                                        + ". Number the periods from 1, without a gap.");
            }
        }
        boolean isLoad = columns.has(SHARE)
                && !columns.heading(SHARE).key().matches(".*(share|factor)")
                && !columns.unit(SHARE).matches("%|pu|share");
        if (!isLoad) {
            columns.drop(SHUNT);
        }
        if (!columns.has(SHARE) && byPeriod.isEmpty()) {
            table.upload().warn("No column gives a load or a share. Some bus needs one before the case can be solved.");
        }
        table.read(this::complete);
        if (isLoad) {
            table.upload()
                    .warn("The loads add up to " + plain(total)
                            + " MW. They were read as shares, so demandMw sets each period's total.");
        }
    }

    private boolean complete(Row row, ObjectNode bus) {
        double shunt = ItemTable.take(bus, SHUNT).orElse(0);
        double load =
                bus.get(SHARE) instanceof POJONode held && held.getPojo() instanceof Series series ? series.at(0) : 0;
        total += load + shunt;
        if (shunt != 0) {
            ItemList.BUSES.put(bus, SHARE, load + shunt);
            table.note("The shunt conductance was added to the load at these buses", bus);
        }
        if (byPeriod.stream().anyMatch(path -> columns.filled(row, path))) {
            if (bus.has(SHARE)) {
                table.upload()
                        .fault(
                                columns.place(row, SHARE),
                                "The bus also has a share for each period. Keep one of the two.");
            }
            bus.putPOJO(
                    SHARE,
                    Series.of(byPeriod.stream()
                            .mapToDouble(path -> columns.number(numbers, row, path))
                            .toArray()));
        }
        return true;
    }
}
