package dev.windlass.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as the sheets of a workbook. Text is stored as text, never as a formula. */
public final class XlsxWriter {
    private static final int CELLS_HELD = 20_000;

    private XlsxWriter() {}

    public static void write(List<Grid> grids, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Windlass", "1.0");
        for (Grid grid : grids) {
            write(grid, workbook.newWorksheet(grid.title()));
        }
        workbook.finish();
    }

    private static void write(Grid grid, Worksheet sheet) throws IOException {
        List<String> headings = grid.headings();
        sheet.freezePane(1, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, width(grid, column));
        }
        for (int i = 0; i < grid.size(); i++) {
            List<@Nullable Object> cells = grid.row().apply(i);
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Number number) {
                    if (Double.isFinite(number.doubleValue())) {
                        sheet.value(i + 1, column, number);
                    }
                } else if (cell instanceof Boolean truth) {
                    sheet.value(i + 1, column, truth);
                } else if (cell != null) {
                    sheet.value(i + 1, column, cell.toString());
                }
            }
            if ((i + 1) % (1 + CELLS_HELD / headings.size()) == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** Names and times stand in the first two columns. */
    private static double width(Grid grid, int column) {
        int longest = Math.max(10, grid.headings().get(column).length());
        for (int i = 0; column < 2 && i < Math.min(grid.size(), 40); i++) {
            List<@Nullable Object> cells = grid.row().apply(i);
            if (column < cells.size() && cells.get(column) instanceof String text) {
                longest = Math.max(longest, text.length());
            }
        }
        return Math.min(60, longest + 2);
    }
}
