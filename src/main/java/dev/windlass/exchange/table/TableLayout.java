package dev.windlass.exchange.table;

import dev.windlass.exchange.internal.text.SizeBudget;
import dev.windlass.exchange.internal.time.StampParser;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table stands in its sheet, as indexes of the sheet's rows.
 *
 * @param units the row of units below the headings; -1 if there is none
 * @param first the first row of data
 * @param end one past the last row of data, which is above any totals and footnotes
 * @param rest where a legend or another table begins; the sheet's size if none does
 * @param repeats the rows among the data that only repeat the headings
 */
record TableLayout(int header, int units, int first, int end, int rest, BitSet repeats) {
    private static final int ROWS_SEARCHED = 40;
    /** A logger describes each of its channels above the table. */
    private static final int LONGEST_PREAMBLE = 1_000;

    private static final int MOST_WORDS_SEARCHED = 20_000;

    private static final Pattern FOOTNOTE =
            Pattern.compile("(?is)((sources?|notes?|remarks?|quelle)\\b ?:|[*#] ?[a-z]+ ).*");
    private static final Pattern PROSE = Pattern.compile("(?s).+[:=] .+|(\\S+ +){3}.+");
    private static final Pattern SURE_UNIT = Pattern.compile("(?i)m/s|mph|knots|km/h|meters/second|[kmg]wh?");
    /** What a logger writes under its units, and the rule under a typed heading. */
    private static final Pattern DECORATION = Pattern.compile("Avg|Smp|Std|Max|Min|Tot|WVc|TMx|:?[-=_]{3,}:?");

    static TableLayout of(Sheet sheet, Predicate<String> knownHeading) {
        int header = findHeader(sheet, knownHeading);
        int units = header + 1 < sheet.size() && holdsUnits(sheet.row(header + 1)) ? header + 1 : -1;
        int first = Math.max(header, units) + 1;
        if (first < sheet.size() && isDecoration(sheet.row(first))) {
            first++;
        }
        BitSet repeats = new BitSet();
        int rest = findRest(sheet, sheet.row(header), first, repeats);
        int end = rest;
        while (end > first + 1 && isFooter(sheet.row(end - 1))) {
            end--;
        }
        return new TableLayout(header, units, first, end, rest, repeats);
    }

    /** Of each part of the sheet that is not read as data, other than titles. */
    List<String> warnings(Sheet sheet) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<Integer, String> warn = (index, text) ->
                warnings.add(sheet.place(sheet.row(index), null).say(text));
        if (IntStream.range(0, header)
                        .mapToObj(sheet::row)
                        .filter(row -> row.filled().stream()
                                        .filter(TableLayout::isFigure)
                                        .count()
                                > 1)
                        .count()
                > 1) {
            warn.accept(header, "The table was taken to start here. The figures above it were left out.");
        }
        if (units >= 0) {
            warn.accept(units, "This was read as the headings' units, not as data.");
        }
        if (!repeats.isEmpty()) {
            warn.accept(
                    repeats.nextSetBit(0),
                    "The headings come again here, and the rows below were read as part of the same table.");
        }
        IntStream.range(end, rest).forEach(index -> warn.accept(index, "This total or note was left out."));
        if (rest < sheet.size()) {
            warn.accept(
                    rest,
                    "A legend or another table starts here. It was left out, with all below it: "
                            + Wording.count(sheet.size() - rest, "row") + ".");
        }
        return warnings;
    }

    /** Turns a sheet whose headings run down its first column, as papers print a day's demand. */
    static Sheet upright(Sheet sheet, Predicate<String> knownHeading, Limits limits) {
        if (sheet.size() > ROWS_SEARCHED) {
            return sheet;
        }
        List<String> down = IntStream.range(0, sheet.size())
                .mapToObj(sheet::row)
                .filter(row -> row.width() > 2 && row.filled().size() > 2)
                .map(row -> row.text(row.firstFilled()))
                .filter(knownHeading)
                .toList();
        // Letters alone may be the units' names as well as coefficients.
        return down.size() > Table.knownHeadings(sheet, knownHeading)
                        && down.stream().filter(label -> label.length() > 1).count() > 1
                ? sheet.transposed(new SizeBudget(limits))
                : sheet;
    }

    /**
     * The row with the most known headings, and then the most words; of equals, the last, since titles come first, unless
     * the earlier one has data below it.
     */
    static int findHeader(Sheet sheet, Predicate<String> knownHeading) {
        int best = 0;
        long bestScore = 1;
        boolean dataSince = false;
        int wordsLeft = MOST_WORDS_SEARCHED;
        for (int i = 0; i < Math.min(sheet.size(), LONGEST_PREAMBLE) && wordsLeft > 0; i++) {
            Row row = sheet.row(i);
            boolean isData = isData(row);
            if (i >= ROWS_SEARCHED && isData) {
                continue;
            }
            List<String> words =
                    row.filled().stream().filter(TableLayout::isWord).limit(500).toList();
            wordsLeft -= words.size();
            long known = words.stream().filter(knownHeading).count();
            long score = 1000 * known + words.size();
            boolean allWords = words.size() == row.filled().size();
            boolean headsData = !dataSince || known == 0 || bestScore < 1000;
            boolean better = score > bestScore || (score == bestScore && allWords && headsData);
            boolean isUnits = holdsUnits(row) && (known == 0 || (i == best + 1 && bestScore > 1000));
            if (better && !isUnits && (known > 1 || !isFooter(row)) && (headsData || hasDataBelow(sheet, i))) {
                best = i;
                bestScore = score;
                dataSince = false;
            } else {
                dataSince |= isData;
            }
        }
        return best;
    }

    private static boolean hasDataBelow(Sheet sheet, int index) {
        return IntStream.range(index + 1, Math.min(sheet.size(), index + 4)).anyMatch(i -> isData(sheet.row(i)));
    }

    /** A row that is only damaged stays in the table, to be refused there. */
    private static int findRest(Sheet sheet, Row header, int first, BitSet repeats) {
        if (first >= sheet.size() || !isData(sheet.row(first))) {
            return sheet.size();
        }
        Row model = sheet.row(first);
        for (int i = first + 1; i < sheet.size(); i++) {
            Row row = sheet.row(i);
            boolean apart = row.number() > sheet.number(i - 1) + 1;
            if (!isWord(row.text(row.firstFilled())) || (isData(row) && !apart)) {
                continue;
            }
            int next = i;
            while (next < sheet.size() && !isData(sheet.row(next))) {
                next++;
            }
            List<Row> text = IntStream.range(i, Math.min(next, i + ROWS_SEARCHED))
                    .mapToObj(sheet::row)
                    .toList();
            if (next < sheet.size()
                    && text.stream().anyMatch(each -> each.filled().equals(header.filled()))) {
                repeats.set(i, next);
            } else if (!isFooter(row) && beginsRest(sheet, model, text, i, next, apart)) {
                return i;
            } else if (isFooter(row) && next > i + 1 && next == sheet.size()) {
                return i;
            }
            i = Math.max(i, next - 1);
        }
        return sheet.size();
    }

    /** @param text the rows without figures from {@code index} on, which end at {@code next} */
    private static boolean beginsRest(Sheet sheet, Row model, List<Row> text, int index, int next, boolean apart) {
        Row row = sheet.row(index);
        String label = row.text(row.firstFilled());
        boolean underFigures = isFigure(model.text(row.firstFilled()));
        boolean prose = PROSE.matcher(label).matches();
        boolean headings = text.stream()
                .anyMatch(each -> Set.copyOf(each.filled()).size() > 1
                        && each.filled().stream()
                                        .filter(TableLayout::isWord)
                                        .distinct()
                                        .count()
                                == each.filled().size());
        if (next == sheet.size()) {
            return apart ? prose || underFigures || headings : prose && (underFigures || label.contains(": "));
        } else if (headings && (apart || row.filled().size() == 1)) {
            return true;
        }
        return (apart || headings)
                && IntStream.range(next, Math.min(sheet.size(), next + LONGEST_PREAMBLE))
                        .noneMatch(i -> isLike(sheet.row(i), model));
    }

    private static boolean isLike(Row row, Row model) {
        int left = model.firstFilled();
        return isFigure(row.text(left)) == isFigure(model.text(left))
                && 2 * row.filled().size() > model.filled().size();
    }

    static boolean isData(Row row) {
        return IntStream.range(0, row.width()).anyMatch(column -> isFigure(row.text(column)));
    }

    static boolean isFigure(String text) {
        return !text.isEmpty() && (Numbers.looksLikeOne(text) || StampParser.beginsLikeOne(text));
    }

    private static boolean isWord(String text) {
        return !CellText.isMissing(text)
                && "0123456789-+.".indexOf(text.charAt(0)) < 0
                && !(text.startsWith("#") && text.matches("#|#.*[!?]"));
    }

    private static boolean isDecoration(Row row) {
        return row.filled().stream().allMatch(DECORATION.asMatchPredicate())
                && (row.text(0).isEmpty() || !Character.isLetter(row.text(0).charAt(0)));
    }

    private static boolean holdsUnits(Row row) {
        List<String> cells =
                row.filled().stream().filter(text -> !CellText.isMissing(text)).toList();
        if (cells.isEmpty()) {
            return row.width() > 1 && row.filled().stream().allMatch("-"::equals);
        }
        return !isData(row)
                && (2 * cells.stream().filter(Heading::isUnit).count() >= cells.size()
                        || cells.stream().anyMatch(SURE_UNIT.asMatchPredicate()));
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
