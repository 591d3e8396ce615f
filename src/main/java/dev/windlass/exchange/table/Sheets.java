package dev.windlass.exchange.table;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.SizeBudget;
import dev.windlass.model.rules.Wording;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Opens an upload as sheets, telling its format from its content. */
public final class Sheets {
    private Sheets() {}

    public static boolean isWorkbook(Upload upload) {
        return head(upload).startsWith("PK\3\4");
    }

    /**
     * The sheets that hold something.
     *
     * @param knownHeading helps to find a text file's separator
     */
    public static List<Sheet> all(Upload upload, Predicate<String> knownHeading) {
        String head = head(upload);
        if (head.startsWith("\320\317\021\340")) {
            throw refusal(
                    "The file is an old xls workbook, or is protected by a password. Save it as xlsx without one.");
        } else if (head.startsWith("%PDF") || head.startsWith("\037\213") || head.startsWith("\211PNG")) {
            throw refusal("The file is a document, a picture or an archive. Send the table as CSV, TSV or xlsx.");
        }
        List<Sheet> sheets =
                isWorkbook(upload) ? XlsxSheets.read(upload) : List.of(DelimitedText.read(upload, knownHeading));
        if (sheets.isEmpty() || sheets.get(0).size() == 0) {
            throw refusal("The file is empty.");
        }
        return sheets;
    }

    /** The sheet that the option names, or else the only one, or else the only one that {@code fits}. */
    public static Sheet one(Upload upload, Predicate<String> knownHeading, Predicate<Sheet> fits) {
        List<Sheet> sheets = all(upload, knownHeading);
        Optional<String> wanted = upload.options().text(Option.SHEET).filter(name -> isWorkbook(upload));
        List<Sheet> candidates = sheets.stream()
                .filter(sheet -> wanted.map(name -> name.equalsIgnoreCase(sheet.name()))
                        .orElseGet(() -> sheets.size() == 1 || fits.test(sheet)))
                .toList();
        if (candidates.size() != 1) {
            List<String> names =
                    sheets.stream().map(sheet -> String.valueOf(sheet.name())).toList();
            throw FileFault.at(
                            Place.FILE,
                            "The workbook has the sheets " + Wording.some(names)
                                    + ". Name one of them with the option sheet.")
                    .settledBy(Option.SHEET, names)
                    .refusal();
        }
        if (sheets.size() > 1 && wanted.isEmpty()) {
            upload.warn("Only the sheet "
                    + quoted(String.valueOf(candidates.get(0).name())) + " was read. The option sheet names another.");
        }
        return candidates.get(0);
    }

    /** Splits figures that only spaces part, as in a matrix copied from a paper. Any other sheet stays as it is. */
    public static Sheet spaced(Sheet sheet, Upload upload) {
        if (IntStream.range(0, sheet.size()).anyMatch(i -> sheet.row(i).filled().size() > 1)) {
            return sheet;
        }
        Sheet split = new Sheet(sheet.name(), false, false);
        SizeBudget budget = new SizeBudget(upload.limits());
        for (int i = 0; i < sheet.size(); i++) {
            Row row = sheet.row(i);
            List<String> words = List.of(row.filled().get(0).split(" +"));
            boolean title = words.stream().skip(1).anyMatch(word -> !Numbers.looksLikeOne(word));
            split.add(row.number(), title ? row.filled() : words, budget);
        }
        return split;
    }

    private static String head(Upload upload) {
        return new String(upload.bytes(), 0, Math.min(4, upload.bytes().length), StandardCharsets.ISO_8859_1);
    }

    private static RefusedFileException refusal(String cause) {
        return FileFault.at(Place.FILE, cause).refusal();
    }
}
