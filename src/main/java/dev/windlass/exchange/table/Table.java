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
import org.jspecify.annotations.Nullable;

/** A sheet with its headings found: title rows above, a row of units below and a row of totals at the end are set aside. */
public final class Table {

    private final Sheet sheet;
    private final Upload upload;
    private final Row header;
    private final List<Heading> headings = new ArrayList<>();
    private final int first;
    private final int end;
    private @Nullable BitSet withText;

    public Table(Sheet source, Upload upload, Predicate<String> knownHeading) {
        this.upload = upload;
        sheet = TableLayout.upright(source, knownHeading, upload.limits());
        TableLayout layout = TableLayout.of(
                sheet, text -> knownHeading.test(text) || assigned(upload, text).isPresent());
        header = sheet.row(layout.header());
        first = layout.first();
        end = layout.end();
        Row units = first > layout.header() + 1 ? sheet.row(first - 1) : null;
        for (int column = 0; column < header.width(); column++) {
            headings.add(Heading.of(header.text(column)).withUnit(units == null ? "" : units.text(column)));
        }
        if (units != null) {
            upload.warn(sheet.place(units, null).say("This was read as the headings' units, not as data."));
        }
        for (int i = end; i < sheet.size(); i++) {
            upload.warn(sheet.place(sheet.row(i), null).say("This total or note was left out."));
        }
    }

    /** How many of a sheet's headings are known. */
    public static long knownHeadings(Sheet sheet, Predicate<String> knownHeading) {
        return sheet.row(TableLayout.findHeader(sheet, knownHeading)).filled().stream()
                .filter(knownHeading)
                .count();
    }

    /** What the option {@code column} says that a column holds, by its heading or else its letter. */
    public Optional<String> assigned(int column) {
        String letters = Place.letters(column);
        return assigned(upload, headings.get(column).text())
                .or(() -> assigned(upload, sheet.name() + "!" + letters))
                .or(() -> assigned(upload, letters).filter(meaning -> !isHeading(letters)));
    }

    private boolean isHeading(String text) {
        return headings.stream().anyMatch(heading -> heading.text().equals(text));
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
        String name = sheet.name() != null
                ? sheet.name() + "!" + letters
                : isHeading(letters) ? headings.get(column).text() : letters;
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

    /** Whether any row of data has something in the column. */
    public boolean hasText(int column) {
        if (withText == null) {
            BitSet found = new BitSet();
            rows().forEach(row -> IntStream.range(0, row.width())
                    .filter(k -> !CellText.isMissing(row.text(k)))
                    .forEach(found::set));
            withText = found;
        }
        return withText.get(column);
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
        return sheet.place(null, column, header.text(column));
    }

    public Place place(Row row, int column) {
        return sheet.place(row, column, header.text(column));
    }
}
