package dev.windlass.exchange.internal.equipment;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Rating;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each line or transformer, by the conventions of MATPOWER's DC model. */
public final class LineTable {
    /** The headings that lines and links share. */
    static final String BRANCH_NAMES = """
            id uid line lineid link linkid branch branchid
            number name linename linkname branchname no
            from frombus fbus busfrom fromnode bus0 sendingbus
            to tobus tbus busto tonode receivingbus
            inService status inservice brstatus active
            """;

    private static final String LIMIT = "limitMw";
    private static final String EMERGENCY = "emergencyLimitMw";

    /** Stands in where there is no short-term rating. */
    private static final String LONG_TERM = "longTermLimitMw";

    private static final String SHARE = "limitShare";
    private static final String TAP = "tap";

    /** An off-nominal ratio is near 1. One beyond this factor is a ratio of voltages, a tap's position or per cent. */
    private static final double WIDEST_TAP = 2;

    private static final Vocabulary USUAL = new Vocabulary(ItemList.LINES.fields(), "mw|mva|pu", BRANCH_NAMES + """
            reactancePu x reactance brx seriesreactance
            tap tap ratio tapratio trratio transformerratio turnsratio
            shiftDegrees shift angle phaseshift shiftangle
            limitMw limit rating ratea ratinga contrating continuousrating normalrating thermallimit flowlimit capacity snom
            limitShare limitshare
            emergencyLimitMw emergencylimit emergencyrating ratec ratingc sterating shorttermrating
            longTermLimitMw rateb ratingb lterating longtermrating
            """);

    private final ItemTable table;
    private final Columns columns;

    private LineTable(ItemTable table) {
        this.table = table;
        this.columns = table.columns();
    }

    public static Optional<String> find(Heading heading) {
        return Rating.share(heading, SHARE, SHARE).or(() -> findBranch(USUAL, heading));
    }

    /** PyPSA's ends are bus0 and bus1, but elsewhere Bus1 is the first. */
    static Optional<String> findBranch(Vocabulary names, Heading heading) {
        return heading.text().equals("bus1") ? Optional.of("to") : names.find(heading);
    }

    public static void read(Sheet sheet, Draft draft) {
        ItemTable.open(ItemList.LINES, sheet, LineTable::find, draft, draft.features())
                .ifPresent(table -> new LineTable(table).read(draft));
    }

    static void requireEnds(Columns columns) {
        columns.require("from", "From bus");
        columns.require("to", "To bus");
    }

    private void read(Draft draft) {
        requireEnds(columns);
        columns.require("reactancePu", "X (pu)");
        if (Rating.isNominal(columns, LIMIT)
                && columns.has("reactancePu")
                && columns.unit("reactancePu").isEmpty()
                && !columns.isAssigned("reactancePu")) {
            columns.ask(
                    columns.column("reactancePu"),
                    "PyPSA gives a line's x in ohms. Convert it to per unit, or, if all lines have one voltage, take it as it is with the option column.",
                    List.of("reactancePu"));
        }
        if (!columns.has(EMERGENCY)) {
            columns.rename(LONG_TERM, EMERGENCY);
        }
        columns.drop(LONG_TERM);
        if (!columns.has(LIMIT)) {
            table.upload().warn("No column gives a rating, so the lines have no limits.");
        }
        table.read(this::complete);
        ObjectNode network = draft.dispatchCase().withObjectProperty("network");
        table.upload().options().baseMva().ifPresent(base -> network.putIfAbsent("baseMva", Draft.number(base)));
        // Flows depend on the base only through a phase shift.
        if (!network.has("baseMva")
                && network.findValues("shiftDegrees").stream().anyMatch(shift -> shift.doubleValue() != 0)) {
            table.upload().warn("Reactances were read on a base of 100 MVA. The option baseMva gives another.");
        }
    }

    private boolean complete(Row row, ObjectNode line) {
        double tap = ItemTable.take(line, TAP).orElse(0);
        if (tap != 0 && (tap < 1 / WIDEST_TAP || tap > WIDEST_TAP)) {
            table.upload()
                    .fault(
                            columns.place(row, TAP),
                            "The ratio is " + plain(tap)
                                    + ", but must be the off-nominal one, near 1. Write 0 or 1 for a line.");
        } else if (tap != 0 && tap != 1 && line.has("reactancePu")) {
            line.set(
                    "reactancePu",
                    Draft.number(Numbers.scaled(line.get("reactancePu").doubleValue(), tap)));
            table.note("The reactance was multiplied by the transformer's ratio", line);
        }
        if (!columns.hasOwnHeading(LIMIT)
                && !Rating.isNominal(columns, LIMIT)
                && line.has(LIMIT)
                && line.get(LIMIT).doubleValue() == 0) {
            line.remove(List.of(LIMIT, EMERGENCY));
            table.note("A rating of 0 was read as no limit, also after an outage", line);
        }
        ItemTable.take(line, SHARE).ifPresent(share -> {
            if (line.has(LIMIT)) {
                line.set(LIMIT, Draft.number(Numbers.scaled(line.get(LIMIT).doubleValue(), share)));
            }
        });
        if (!columns.hasOwnHeading(EMERGENCY) && line.has(EMERGENCY)) {
            double emergency = line.get(EMERGENCY).doubleValue();
            if (emergency == 0) {
                line.remove(EMERGENCY);
            } else if (emergency > 0 && emergency < line.path(LIMIT).asDouble(0)) {
                line.remove(EMERGENCY);
                table.note("The normal rating also holds after an outage where it is the larger", line);
            }
        }
        return true;
    }
}
