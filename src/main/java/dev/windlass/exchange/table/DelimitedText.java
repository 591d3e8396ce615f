package dev.windlass.exchange.table;

import dev.windlass.exchange.Decoding;
import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.SizeBudget;
import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin, finding the separator from the text. */
final class DelimitedText {
    /** In order of trust: a comma may also be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final Map<String, Character> NAMED =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "pipe", '|');
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\\r\\n]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final int LINES_SEARCHED = 400;
    private static final int LONGEST_ROW = 1 << 20;

    private DelimitedText() {}

    static Sheet read(Upload upload, Predicate<String> knownHeading) {
        String text = Decoding.text(upload);
        Matcher declared = DECLARED.matcher(text);
        boolean declares =
                declared.lookingAt() && SEPARATORS.contains(declared.group(1).charAt(0));
        boolean toldSpaces = upload.options().is(Option.DELIMITER, "space");
        Optional<SpacedText.Header> spaced = toldSpaces
                        || (!declares && upload.options().text(Option.DELIMITER).isEmpty())
                ? SpacedText.header(text, toldSpaces ? heading -> !heading.contains(" ") : knownHeading)
                : Optional.empty();
        if (toldSpaces || spaced.isPresent()) {
            return SpacedText.read(text, spaced, upload);
        }
        char separator = upload.options()
                .text(Option.DELIMITER)
                .map(NAMED::get)
                .orElseGet(() -> declares ? declared.group(1).charAt(0) : detect(text, knownHeading));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Sheet sheet = new Sheet(null, separator == ',', false);
        SizeBudget budget = new SizeBudget(upload.limits());
        RowLimit reader = new RowLimit(text);
        int number = 0;
        try (CSVParser parser = format.parse(reader)) {
            for (CSVRecord line : parser) {
                reader.sinceRowEnded = 0;
                number++;
                boolean decoration = (declares && number == 1) || line.get(0).startsWith("```");
                if (!decoration && (line.size() > 1 || !line.get(0).isEmpty())) {
                    sheet.add(
                            number,
                            Arrays.stream(line.values()).map(CellText::clean).toList(),
                            budget);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw FileFault.at(
                            Place.line(number + 1),
                            "This row never ends. A quotation mark may be left open, or the file is not a table.")
                    .refusal();
        }
        return sheet;
    }

    /** The separator that gives the most known headings in a line, and then the most lines of equal width. */
    private static char detect(String text, Predicate<String> knownHeading) {
        List<String> lines = text.substring(0, Math.min(text.length(), 200_000))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SEARCHED)
                .toList();
        char best = ';'; // A table of one column may still have decimal commas.
        long bestScore = 0;
        long unsplit = lines.stream()
                        .anyMatch(line ->
                                SEPARATORS.stream().noneMatch(c -> line.indexOf(c) >= 0) && knownHeading.test(line))
                ? 1
                : 0;
        for (char separator : SEPARATORS) {
            long headings = 0;
            Map<Long, Integer> linesByWidth = new HashMap<>();
            for (String line : lines) {
                long separators = QUOTED.matcher(line)
                        .replaceAll("")
                        .chars()
                        .filter(c -> c == separator)
                        .count();
                if (separators > 0) {
                    linesByWidth.merge(separators, 1, Integer::sum);
                    headings = Math.max(
                            headings,
                            Pattern.compile(Pattern.quote("" + separator))
                                    .splitAsStream(line)
                                    .limit(200)
                                    .map(cell -> cell.replace("\"", ""))
                                    .filter(knownHeading)
                                    .count());
                }
            }
            long score = headings < unsplit
                    ? 0
                    : 100 * headings
                            + linesByWidth.values().stream()
                                    .mapToInt(count -> count)
                                    .max()
                                    .orElse(0);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** Fails before the parser can gather a row of millions of cells. */
    private static final class RowLimit extends FilterReader {
        private int sinceRowEnded;

        RowLimit(String text) {
            super(new StringReader(text));
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceRowEnded += Math.max(0, read);
            if (sinceRowEnded > LONGEST_ROW) {
                throw new IOException("The row is too long");
            }
            return read;
        }
    }
}
