package dev.windlass.exchange.table;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.SizeBudget;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a table whose columns are parted by spaces, as buoys, loggers and printed listings have them. */
final class SpacedText {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)|\\[[^\\[\\]]*+]|\\S++");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|\\t");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d.*|[ap]m");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*|[kmg]wh?|m/s|mph");
    private static final int LINES_SEARCHED = 100;
    private static final int LONGEST_LINE = 100_000;

    /** @param line its index among the text's lines */
    record Header(int line, List<String> cells) {}

    private SpacedText() {}

    /** A line of headings with as many parts as the figures below it have, where no other separator is in use. */
    static Optional<Header> header(String text, Predicate<String> knownHeading) {
        List<String> lines =
                text.lines().limit(LINES_SEARCHED).map(SpacedText::clean).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> below = lines.stream()
                    .skip(i + 1)
                    .filter(SpacedText::isData)
                    .limit(5)
                    .toList();
            if (line.matches(".*[,;|].*") || below.isEmpty() || !below.stream().allMatch(SpacedText::lacksSeparators)) {
                continue;
            } else if (line.contains("\t")
                    || (knownHeading.test(line) && below.stream().allMatch(Numbers::looksLikeOne))) {
                return Optional.empty(); // Tabs part the columns, or there is one whose thousands are spaced.
            }
            for (List<String> cells : List.of(byWideGaps(line), withUnits(words(line)), words(line))) {
                if (cells.size() > 1
                        && cells.stream().anyMatch(knownHeading)
                        && cells.stream().noneMatch(TableLayout::isFigure)
                        && split(below.get(0), cells.size()).size() == cells.size()) {
                    return Optional.of(new Header(i, cells));
                }
            }
        }
        return Optional.empty();
    }

    static Sheet read(String text, Optional<Header> header, Upload upload) {
        Sheet sheet = new Sheet(null, false, false);
        SizeBudget budget = new SizeBudget(upload.limits());
        int index = 0;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            if (raw.length() > LONGEST_LINE) {
                throw FileFault.at(Place.line(index + 1), "This row never ends. The file may not be a table.")
                        .refusal();
            }
            String line = clean(raw);
            sheet.add(index + 1, header.isEmpty() ? words(line) : cells(line, index, header.get()), budget);
            index++;
        }
        return sheet;
    }

    private static List<String> cells(String line, int index, Header header) {
        int width = header.cells().size();
        if (index <= header.line()) {
            return index < header.line() ? List.of(line) : header.cells();
        }
        List<String> cells = split(line, width);
        if (cells.size() == width) {
            return cells;
        } else if (!isData(line) || CellText.isTotal(cells.get(0)) || TableLayout.isFootnote(line)) {
            return List.of(cells.isEmpty() || !CellText.isTotal(cells.get(0)) ? line : cells.get(0));
        }
        throw FileFault.at(
                        Place.line(index + 1),
                        "Spaces part this row into " + Wording.count(cells.size(), "cell") + ", but there are " + width
                                + " headings. Write NA for a missing value, and put quotation marks around a name with a space.")
                .refusal();
    }

    private static List<String> split(String line, int width) {
        List<String> words = words(line);
        if (words.size() <= width) {
            return words;
        }
        List<String> wide = byWideGaps(line);
        boolean oneFigureEach = wide.stream()
                .allMatch(cell -> joined(words(cell), CLOCK).stream()
                                .filter(Numbers::looksLikeOne)
                                .count()
                        < 2);
        return wide.size() == width && oneFigureEach ? wide : joined(words, CLOCK);
    }

    private static List<String> withUnits(List<String> words) {
        return joined(words, UNIT);
    }

    /** Joins each word of this form to the one before it. */
    private static List<String> joined(List<String> words, Pattern form) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            boolean joins = !cells.isEmpty() && form.matcher(word).matches();
            cells.add(joins ? cells.remove(cells.size() - 1) + " " + word : word);
        }
        return cells;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .map(SpacedText::unquoted)
                .toList();
    }

    private static List<String> byWideGaps(String line) {
        return WIDE_GAP.splitAsStream(line).map(SpacedText::unquoted).toList();
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1)
                : cell;
    }

    private static String clean(String line) {
        return CellText.clean(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    }

    /** At least half of its words are figures. */
    private static boolean isData(String line) {
        List<String> words = words(line);
        return !words.isEmpty()
                && 2 * words.stream().filter(TableLayout::isFigure).count() >= words.size();
    }

    private static boolean lacksSeparators(String line) {
        return !line.matches(".*[;|\t].*")
                && words(line).stream().allMatch(word -> !word.contains(",") || Numbers.looksLikeOne(word));
    }
}
