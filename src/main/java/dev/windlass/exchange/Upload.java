package dev.windlass.exchange;

import dev.windlass.model.rules.Limits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One file being read: its bytes, options and limits, and the faults and warnings found so far. */
public final class Upload {
    private static final int MOST_LISTED = 50;

    private final byte[] bytes;
    private final Options options;
    private final Limits limits;
    private final List<FileFault> faults = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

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

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
