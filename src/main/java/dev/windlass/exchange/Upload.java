package dev.windlass.exchange;

import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One file being read: its bytes, options and limits, and the faults and warnings found so far. */
public final class Upload {
    private static final int MOST_LISTED = 50;

    private final byte[] bytes;
    private final Options options;
    private final Limits limits;
    private final List<FileFault> faults = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Supplier<TableReading>> tables = new ArrayList<>();
    private final Set<String> columnOptionsApplied = new HashSet<>();

    public Upload(byte[] bytes, Options options, Limits limits) {
        this.bytes = bytes;
        this.options = options;
        this.limits = limits;
    }

    public byte[] bytes() {
        return bytes;
    }

    public Options options() {
        return options;
    }

    public Limits limits() {
        return limits;
    }

    public void fault(Place place, String cause) {
        fault(FileFault.at(place, cause));
    }

    /** Notes a fault and lets reading go on, until there are too many. An option is asked for once. */
    public void fault(FileFault fault) {
        boolean asked = fault.option() != null
                && !fault.option().equals(Option.COLUMN.key())
                && faults.stream().anyMatch(earlier -> Objects.equals(earlier.option(), fault.option()));
        if (!asked && !faults.contains(fault)) {
            faults.add(fault);
        }
        if (faults.size() == MOST_LISTED) {
            faults.add(FileFault.at(Place.FILE, "Reading stopped after " + MOST_LISTED + " faults."));
            stopIfFaulty();
        }
    }

    public void stopIfFaulty() {
        if (!faults.isEmpty()) {
            throw new RefusedFileException(RefusedFileException.Kind.CONTENT, faults);
        }
    }

    public void warn(String warning) {
        warnings.add(warnings.size() < 20 * MOST_LISTED ? warning : "There are more warnings than these.");
    }

    /** Notes that this value of the option {@code column} has found its column. */
    public void applied(String columnOption) {
        columnOptionsApplied.add(columnOption);
    }

    public List<String> warnings() {
        Stream<String> idle = options.all(Option.COLUMN).stream()
                .filter(value -> !columnOptionsApplied.contains(value))
                .map(value -> "The option column=" + Wording.quoted(value)
                        + " had no effect: no column has that heading or letter, or an earlier value names it too.");
        return Stream.concat(warnings.stream(), idle).toList();
    }

    /** @param reading is asked for once all is read */
    public void report(Supplier<TableReading> reading) {
        tables.add(reading);
    }

    public List<TableReading> tables() {
        return tables.stream().map(Supplier::get).toList();
    }
}
