package dev.windlass.exchange.table;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet with its headings found: title rows above, a row of units below and a row of totals at the end are set aside. */
public final class Table {
    private static final int ROWS_SEARCHED = 40;

    private final Sheet sheet;
    private final Upload upload;
    private final Row header;
    private final List<Heading> headings = new ArrayList<>();
    private final int first;
    private final int end;

    public Table(Sheet sheet, Upload upload, Predicate<String> knownHeading) {
        this.sheet = sheet;
        this.upload = upload;
        int at = findHeader(
                sheet,
                text -> knownHeading.test(text)
                        || (!upload.options().all(Option.COLUMN).isEmpty()
                                && assigned(upload, text).isPresent()));
        header = sheet.row(at);
        Row units = at + 1 < sheet.size() && holdsUnits(sheet.row(at + 1)) ? sheet.row(at + 1) : null;
        for (int column = 0; column < header.width(); column++) {
            headings.add(Heading.of(header.text(column)).withUnit(units == null ? "" : units.text(column)));
        }
        first = at + (units == null ? 1 : 2);
        Row last = sheet.row(sheet.size() - 1);
        boolean totals = sheet.size() > first + 1 && last.filled().stream().anyMatch(CellText::isTotal);
        end = sheet.size() - (totals ? 1 : 0);
        if (totals) {
            upload.warn(sheet.place(last, null).say("The row of totals was left out."));
        }
    }

    /** How many of a sheet's headings are known. */
    public static long knownHeadings(Sheet sheet, Predicate<String> knownHeading) {
        return sheet.row(findHeader(sheet, knownHeading)).filled().stream()
                .filter(knownHeading)
                .count();
    }

    /** The row with the most known headings, and then the most words; of equals, the last, since titles come first. */
    private static int findHeader(Sheet sheet, Predicate<String> knownHeading) {
        int best = 0;
        long bestScore = 1;
        for (int i = 0; i < Math.min(sheet.size(), ROWS_SEARCHED); i++) {
            Row row = sheet.row(i);
            List<String> words =
                    row.filled().stream().filter(Table::isWord).limit(500).toList();
            long known = words.stream().filter(knownHeading).count();
            long score = 1000 * known + words.size();
            boolean allWords = words.size() == row.filled().size();
            if ((score > bestScore || (score == bestScore && allWords)) && (known > 0 || !holdsUnits(row))) {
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
        return !cells.isEmpty()
                && cells.stream().noneMatch(Numbers::looksLikeOne)
                && 2 * cells.stream().filter(Heading::isUnit).count() >= cells.size();
    }

    /** What the option {@code column} says that a column holds, by its heading or else its letter. */
    public Optional<String> assigned(int column) {
        String letters = Place.letters(column);
        return assigned(upload, headings.get(column).text())
                .or(() -> upload.options().all(Option.COLUMN).stream()
                        .filter(value -> value.startsWith(letters + ":")
                                && headings.stream()
                                        .noneMatch(heading -> heading.text().equals(letters)))
                        .map(value -> value.substring(letters.length() + 1))
                        .findFirst());
    }

    private static Optional<String> assigned(Upload upload, String heading) {
        for (String value : upload.options().all(Option.COLUMN)) {
            if (!value.contains(":")) {
                throw Options.wrong(
                        Option.COLUMN,
                        value,
                        "a heading or a column's letter, a colon, and a field or \"ignore\", such as D:maxMw");
            }
            if (value.startsWith(heading + ":") && !heading.isEmpty()) {
                return Optional.of(value.substring(heading.length() + 1));
            }
        }
        return Optional.empty();
    }

    /** Values for the option {@code column} that give this column each of the meanings. */
    public List<String> choices(int column, Collection<String> meanings) {
        String letters = Place.letters(column);
        String name = headings.stream().anyMatch(heading -> heading.text().equals(letters))
                ? headings.get(column).text()
                : letters;
        return Stream.concat(meanings.stream(), Stream.of("ignore"))
                .map(meaning -> name + ":" + meaning)
                .toList();
    }

    /** Refuses a table without data or with rows that overrun the headings, and warns of the columns that are not read. */
    public void accountFor(Collection<Integer> used) {
        if (size() == 0) {
            throw FileFault.at(headerPlace(), "There are no rows below the headings.")
                    .refusal();
        }
        BitSet filled = new BitSet();
        for (int i = 0; i < size(); i++) {
            Row row = row(i);
            for (int column = 0; column < row.width(); column++) {
                filled.set(column, filled.get(column) || !row.text(column).isEmpty());
            }
            if (sheet.name() == null && filled.length() > width()) {
                throw FileFault.at(
                                place(row, filled.length() - 1),
                                "The row has more cells than there are headings. Put quotation marks around text and numbers that contain the separator.")
                        .refusal();
            }
        }
        for (int i = 1; i < size() && header.filled().size() == 1; i++) {
            if (row(i).number() > row(i - 1).number() + 1) {
                upload.warn(
                        new Place(sheet.name(), row(i).number() - 1, null, null)
                                .say(
                                        "The row is empty and was left out. If a value is missing there, those below have moved up."));
            }
        }
        used.forEach(filled::clear);
        filled.stream().forEach(column -> upload.warn(columnPlace(column).say("The column was ignored.")));
    }

    public Sheet sheet() {
        return sheet;
    }

    public Upload upload() {
        return upload;
    }

    public int width() {
        return headings.size();
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    /** The number of data rows. */
    public int size() {
        return end - first;
    }

    public Row row(int index) {
        return sheet.row(first + index);
    }

    public Stream<Row> rows() {
        return IntStream.range(0, size()).mapToObj(this::row);
    }

    public Place headerPlace() {
        return sheet.place(header, null);
    }

    public Place headingPlace(int column) {
        return place(header, column);
    }

    public Place columnPlace(int column) {
        return new Place(sheet.name(), null, column, header.text(column));
    }

    public Place place(Row row, int column) {
        return new Place(sheet.name(), row.number(), column, header.text(column));
    }
}
