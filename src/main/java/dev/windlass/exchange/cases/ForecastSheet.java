package dev.windlass.exchange.cases;

import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Leaf;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.json.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A workbook's row for each forecast. Its quantiles stand among the periods, where a vendor's figures can be pasted. */
final class ForecastSheet {
    static final List<Leaf> LEAVES = ItemList.FORECASTS.leaves().stream()
            .filter(leaf -> !leaf.path().startsWith("quantiles."))
            .toList();

    private static final Vocabulary NAMES = new Vocabulary(ItemList.FORECASTS.fields(), "bus busid node");

    private ForecastSheet() {}

    /** Many a workbook has a sheet of this name that holds something else. */
    static boolean isOwn(Sheet sheet) {
        return Table.knownHeadings(sheet, List.of("id", "capacityMw")::contains) >= 2;
    }

    static void read(Sheet sheet, Draft draft) {
        ItemTable.open(ItemList.FORECASTS, sheet, NAMES::find, draft, draft.features())
                .ifPresent(table -> table.read((row, forecast) -> true));
    }

    /** By heading, such as {@code North: P2.5}, with a value for every period. */
    static Map<String, JsonNode> quantileColumns(DispatchCase dispatchCase) {
        Map<String, JsonNode> columns = new LinkedHashMap<>();
        for (PowerForecast forecast : dispatchCase.forecasts()) {
            for (PowerForecast.Quantile quantile :
                    Objects.requireNonNullElse(forecast.quantiles(), List.<PowerForecast.Quantile>of())) {
                BigDecimal percent = BigDecimal.valueOf(quantile.probability()).movePointRight(2);
                columns.put(
                        CellText.protect(forecast.id()) + ": P"
                                + percent.stripTrailingZeros().toPlainString(),
                        Json.MAPPER.valueToTree(IntStream.range(0, dispatchCase.periods())
                                .mapToDouble(quantile.mw()::at)
                                .toArray()));
            }
        }
        return columns;
    }
}
