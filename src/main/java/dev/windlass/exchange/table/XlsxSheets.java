package dev.windlass.exchange.table;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.PackageGuard;
import dev.windlass.exchange.internal.text.SizeBudget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Reads the values of an xlsx workbook. Formulas give the result that was saved with them. */
final class XlsxSheets {
    private static final int MOST_SHEETS = 200;

    private XlsxSheets() {}

    static List<Sheet> read(Upload upload) {
        SizeBudget budget = new SizeBudget(upload.limits());
        List<Sheet> sheets = new ArrayList<>();
        try {
            new PackageGuard(upload.limits()).check(upload.bytes());
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(upload.bytes()), new ReadingOptions(false, true))) {
                if (workbook.getSheets().count() > MOST_SHEETS) {
                    throw RefusedFileException.tooLarge(
                            "The workbook has more than " + MOST_SHEETS + " sheets. Remove those that are not needed.");
                }
                for (org.dhatim.fastexcel.reader.Sheet source :
                        workbook.getSheets().toList()) {
                    Sheet sheet = new Sheet(CellText.clean(source.getName()), false, workbook.isDate1904());
                    try (Stream<org.dhatim.fastexcel.reader.Row> rows = source.openStream()) {
                        rows.forEach(row -> sheet.add(
                                row.getRowNum(),
                                row.stream().map(XlsxSheets::text).toList(),
                                budget));
                    }
                    sheets.add(sheet);
                }
            }
        } catch (RefusedFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage through many kinds of unchecked exception.
            throw FileFault.at(
                            Place.FILE,
                            "The file is a zip archive, but not a readable xlsx workbook: it is damaged, cut short, or of another kind such as ods. Save it again as xlsx or CSV.")
                    .refusal();
        }
        return sheets.stream().filter(sheet -> sheet.size() > 0).toList();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal) {
            return Row.STORED_NUMBER + cell.getRawValue();
        } else if (cell.getValue() instanceof Boolean truth) {
            return truth.toString();
        } else if (cell.getValue() == null
                && cell.getFormula() != null
                && !cell.getFormula().contains("\"\"")) {
            return "#formula without a saved result"; // One that holds "" may have that as its result.
        }
        return cell.getRawValue() == null ? "" : CellText.clean(cell.getRawValue());
    }
}
