package dev.windlass.exchange.table;

import dev.windlass.model.rules.Limits;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table stands in its sheet, as indexes of the sheet's rows.
 *
 * @param first the first row of data, which is below any row of units
 * @param end one past the last row of data, which is above any totals and footnotes
 */
record TableLayout(int header, int first, int end) {
    private static final int ROWS_SEARCHED = 40;
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?is)((sources?|notes?|remarks?|quelle)\\b ?:|[*#] ?[a-z]+ ).*");

    static TableLayout of(Sheet sheet, Predicate<String> knownHeading) {
        int header = findHeader(sheet, knownHeading);
        int first = header + (header + 1 < sheet.size() && holdsUnits(sheet.row(header + 1)) ? 2 : 1);
        int end = sheet.size();
        while (end > first + 1 && isFooter(sheet.row(end - 1))) {
            end--;
        }
        return new TableLayout(header, first, end);
    }

    /** Turns a sheet whose headings run down its first column, as papers print a day's demand. */
    static Sheet upright(Sheet sheet, Predicate<String> knownHeading, Limits limits) {
        if (sheet.size() > ROWS_SEARCHED) {
            return sheet;
        }
        long down = IntStream.range(0, sheet.size())
                .mapToObj(sheet::row)
                .filter(row ->
                        row.width() > 2 && row.filled().size() > 2 && knownHeading.test(row.text(row.firstFilled())))
                .count();
        return down > Math.max(1, Table.knownHeadings(sheet, knownHeading))
                ? sheet.transposed(new SizeBudget(limits))
                : sheet;
    }

    /** The row with the most known headings, and then the most words; of equals, the last, since titles come first. */
    static int findHeader(Sheet sheet, Predicate<String> knownHeading) {
        int best = 0;
        long bestScore = 1;
        for (int i = 0; i < Math.min(sheet.size(), ROWS_SEARCHED); i++) {
            Row row = sheet.row(i);
            List<String> words =
                    row.filled().stream().filter(TableLayout::isWord).limit(500).toList();
            long known = words.stream().filter(knownHeading).count();
            long score = 1000 * known + words.size();
            boolean allWords = words.size() == row.filled().size();
            if ((score > bestScore || (score == bestScore && allWords))
                    && (known > 0 || !holdsUnits(row))
                    && !isFooter(row)) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    private static boolean isWord(String text) {
        return !CellText.isMissing(text) && "0123456789-+.#".indexOf(text.charAt(0)) < 0;
    }

    private static boolean holdsUnits(Row row) {
        List<String> cells =
                row.filled().stream().filter(text -> !CellText.isMissing(text)).toList();
        if (cells.isEmpty()) {
            return row.width() > 1 && row.filled().stream().allMatch("-"::equals);
        }
        return cells.stream().noneMatch(Numbers::looksLikeOne)
                && 2 * cells.stream().filter(Heading::isUnit).count() >= cells.size();
    }

    static boolean isFootnote(String text) {
        return FOOTNOTE.matcher(text).matches();
    }

    private static boolean isFooter(Row row) {
        String label = row.text(row.firstFilled());
        return CellText.isTotal(label)
                || (isFootnote(label) && row.filled().stream().noneMatch(Numbers::looksLikeOne));
    }
}
