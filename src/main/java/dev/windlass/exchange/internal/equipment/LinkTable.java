package dev.windlass.exchange.internal.equipment;

import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Rating;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Sheet;
import java.util.Optional;
import java.util.OptionalDouble;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each controllable link. */
public final class LinkTable {
    /** One column for both directions. */
    private static final String RATING = "ratingMw";

    private static final String MIN_SHARE = "minShare";
    private static final String MAX_SHARE = "maxShare";

    private static final Vocabulary USUAL = new Vocabulary(ItemList.LINKS.fields(), LineTable.BRANCH_NAMES + """
            minMw pmin min minimum minflow
            maxMw pmax max maximum maxflow
            ratingMw rating capacity limit pnom
            minShare minshare
            maxShare maxshare
            """);

    private LinkTable() {}

    public static Optional<String> find(Heading heading) {
        return Rating.share(heading, MIN_SHARE, MAX_SHARE).or(() -> LineTable.findBranch(USUAL, heading));
    }

    public static void read(Sheet sheet, Draft draft) {
        ItemTable.open(ItemList.LINKS, sheet, LinkTable::find, draft, draft.features())
                .ifPresent(table -> {
                    Columns columns = table.columns();
                    LineTable.requireEnds(columns);
                    if (columns.has(MIN_SHARE) || columns.has(MAX_SHARE)) {
                        columns.require(RATING, "p_nom, since the limits are shares of it");
                    } else if (!columns.has(RATING)) {
                        columns.require("minMw", "Pmin, or Rating for both directions");
                        columns.require("maxMw", "Pmax");
                    }
                    table.read((row, link) -> complete(table, link));
                });
    }

    private static boolean complete(ItemTable table, ObjectNode link) {
        boolean oneWay = Rating.isNominal(table.columns(), RATING);
        OptionalDouble minShare = ItemTable.take(link, MIN_SHARE);
        double maxShare = ItemTable.take(link, MAX_SHARE).orElse(1);
        ItemTable.take(link, RATING).ifPresent(rating -> {
            if (link.putIfAbsent("minMw", Draft.number(Numbers.scaled(rating, minShare.orElse(oneWay ? 0 : -1))))
                            == null
                    && minShare.isEmpty()) {
                table.note(
                        oneWay
                                ? "Without a p_min_pu, p_nom holds in one direction only, as in PyPSA"
                                : "The rating was taken to hold in both directions",
                        link);
            }
            link.putIfAbsent("maxMw", Draft.number(Numbers.scaled(rating, maxShare)));
        });
        return true;
    }
}
