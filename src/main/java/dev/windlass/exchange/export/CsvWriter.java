package dev.windlass.exchange.export;

import dev.windlass.model.json.Json;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as UTF-8, with the byte-order mark that Excel needs to see it as such. */
public final class CsvWriter {
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[=+\\-@＝＋－＠]|[\\t\\r\\n]");

    private CsvWriter() {}

    /** @param decimalComma also makes the separator a semicolon, as spreadsheets in such locales expect */
    public static void write(Grid grid, boolean decimalComma, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\uFEFF');
        CSVPrinter printer = CSVFormat.RFC4180
                .builder()
                .setDelimiter(decimalComma ? ';' : ',')
                .get()
                .print(writer);
        printer.printRecord(grid.headings().stream()
                .map(heading -> text(heading, decimalComma))
                .toList());
        for (int i = 0; i < grid.size(); i++) {
            for (Object cell : grid.row().apply(i)) {
                printer.print(cell == null ? null : text(cell, decimalComma));
            }
            printer.println();
        }
        printer.flush();
    }

    private static String text(Object cell, boolean decimalComma) {
        if (cell instanceof Number) {
            String number = Json.MAPPER.writeValueAsString(cell);
            return decimalComma ? number.replace('.', ',') : number;
        }
        // The apostrophe keeps a spreadsheet from running a name as a formula.
        return FORMULA_START.matcher(cell.toString()).lookingAt() ? "'" + cell : cell.toString();
    }
}
