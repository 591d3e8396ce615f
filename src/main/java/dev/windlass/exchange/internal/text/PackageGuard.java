package dev.windlass.exchange.internal.text;

import dev.windlass.exchange.RefusedFileException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Unpacks a workbook once without keeping anything, and refuses it if it is damaged or would cost the reader, which
 * trusts its input, too much memory or time.
 */
public final class PackageGuard {
    private static final int LONGEST_ELEMENT = 1 << 20;
    private static final int MOST_ARRAY_FORMULAS = 500;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");
    private static final Set<String> VALUES = Set.of("c", "si");
    private static final Set<String> KEPT_IN_MEMORY = Set.of("si", "sheet", "Relationship", "mergeCell");

    private final Limits limits;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private long unpacked;
    private long elementStart;
    private boolean parsing;
    private long rows;
    private long kept;
    private long characters;
    private int cellsInRow;
    private int arrayFormulas;

    public PackageGuard(Limits limits) {
        this.limits = limits;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    public void check(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (CheckedInputStream in =
                        new CheckedInputStream(new Counting(zip.getInputStream(entry)), new CRC32())) {
                    parsing = true;
                    elementStart = unpacked;
                    scan(in);
                    parsing = false;
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("A checksum is wrong");
                    }
                }
            }
        }
    }

    private void scan(InputStream in) {
        try {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            int depth = 0;
            int valueDepth = Integer.MAX_VALUE;
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    refuseIf(++depth > 100, "elements nested too deeply");
                    // A cell or a shared string is measured whole, however many runs of text it has.
                    if (depth <= valueDepth) {
                        elementStart = unpacked;
                        valueDepth = VALUES.contains(reader.getLocalName()) ? depth : Integer.MAX_VALUE;
                    }
                    element(reader);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (depth >= valueDepth
                        && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    characters += reader.getTextLength();
                    SizeBudget.check(characters, 3L * limits.bodyBytes(), "character");
                }
            }
        } catch (XMLStreamException e) {
            // A picture, say. If the reader needs this part, it fails at the same place.
        }
    }

    private void element(XMLStreamReader reader) {
        String name = reader.getLocalName();
        if (name.equals("c")) {
            String address = reader.getAttributeValue(null, "r");
            refuseIf(
                    ++cellsInRow > SizeBudget.MOST_COLUMNS && reader.getAttributeValue(null, "i") == null,
                    "a row with too many cells");
            refuseIf(address != null && !CELL_ADDRESS.matcher(address).matches(), "a cell outside the sheet");
        } else if (name.equals("row")) {
            cellsInRow = 0;
            SizeBudget.check(++rows, SizeBudget.mostRows(limits), "row");
        } else if (name.equals("f") && reader.getAttributeValue(null, "ref") != null) {
            SizeBudget.check(++kept, limits.bodyBytes() / 32, "shared item");
            refuseIf(
                    "array".equals(reader.getAttributeValue(null, "t")) && ++arrayFormulas > MOST_ARRAY_FORMULAS,
                    "more than " + MOST_ARRAY_FORMULAS + " array formulas");
        } else if (KEPT_IN_MEMORY.contains(name)) {
            SizeBudget.check(++kept, limits.bodyBytes() / 32, "shared item");
        }
    }

    private static void refuseIf(boolean excessive, String what) {
        if (excessive) {
            throw RefusedFileException.tooLarge(
                    "The workbook has " + what + ". Copy the values to a new workbook, or save them as CSV.");
        }
    }

    private final class Counting extends FilterInputStream {
        Counting(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            count(1);
            return super.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count(Math.max(0, read));
            return read;
        }

        private void count(int bytes) {
            unpacked += bytes;
            if (unpacked > limits.unpackedBytes()) {
                throw RefusedFileException.tooLarge("The workbook unpacks to more than "
                        + Wording.count(limits.unpackedBytes(), "byte") + " (windlass.limits.unpacked-bytes).");
            }
            refuseIf(parsing && unpacked - elementStart > LONGEST_ELEMENT, "a value of more than a megabyte");
        }
    }
}
