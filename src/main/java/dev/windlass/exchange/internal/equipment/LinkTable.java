package dev.windlass.exchange.internal.equipment;

import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Sheet;
import java.util.Optional;

/** Reads a table with a row for each controllable link. */
public final class LinkTable {
    /** One column for both directions. */
    private static final String RATING = "ratingMw";

    private static final Vocabulary USUAL = new Vocabulary(ItemList.LINKS.fields(), LineTable.BRANCH_NAMES + """
            minMw pmin min minimum minflow
            maxMw pmax max maximum maxflow
            ratingMw rating capacity limit
            """);

    private LinkTable() {}

    public static Optional<String> find(Heading heading) {
        return USUAL.find(heading);
    }

    public static void read(Sheet sheet, Draft draft) {
        ItemTable.open(ItemList.LINKS, sheet, LinkTable::find, draft, draft.features())
                .ifPresent(table -> {
                    Columns columns = table.columns();
                    LineTable.requireEnds(columns);
                    if (!columns.has(RATING)) {
                        columns.require("minMw", "Pmin, or Rating for both directions");
                        columns.require("maxMw", "Pmax");
                    }
                    table.read((row, link) -> {
                        ItemTable.take(link, RATING).ifPresent(rating -> {
                            if (link.putIfAbsent("minMw", Draft.number(-rating)) == null) {
                                table.note("The rating was taken to hold in both directions", link);
                            }
                            link.putIfAbsent("maxMw", Draft.number(rating));
                        });
                        return true;
                    });
                });
    }
}
