package dev.windlass.exchange.cases;

import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.Series;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each wind farm or solar plant. What varies by period is left empty here. */
final class SourceTable {
    private SourceTable() {}

    static void read(SourceKind kind, Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(sheet, upload, kind.names()::knows);
        if (table.size() == 0) {
            return;
        }
        Draft.checkCount(
                table.size(), "renewable source", "sources", upload.limits().sources());
        Columns columns = Columns.bind(table, kind::find, kind.names().fields());
        columns.require("id", "id");
        List<String> figures =
                columns.paths().stream().filter(path -> !path.equals("id")).toList();
        figures.forEach(path -> columns.convert(path, new Conversion(upload, false)));
        table.accountFor(columns.used());
        upload.stopIfFaulty();
        Numbers numbers = columns.numbers();
        ArrayNode sources = draft.dispatchCase().putArray(kind.list());
        table.rows().forEach(row -> {
            draft.origin(
                    "/case/" + kind.list() + "/" + sources.size(),
                    path -> columns.place(row, path.replaceFirst("\\.0$", "")));
            ObjectNode source = sources.addObject().put("id", UnitTable.id(columns, row));
            for (String path : figures) {
                if (columns.filled(row, path)) {
                    double value = columns.number(numbers, row, path);
                    Draft.parent(source, path)
                            .putPOJO(Draft.lastStep(path), kind.isSeries(path) ? Series.of(value) : value);
                }
            }
        });
    }
}
