package dev.windlass.exchange;

import java.util.List;
import java.util.stream.Collectors;

/** A file that is damaged, ambiguous or too large, or options that make no sense. */
public final class RefusedFileException extends RuntimeException {
    public enum Kind {
        CONTENT,
        OPTION,
        SIZE
    }

    private final Kind kind;
    private final List<FileFault> faults;

    public RefusedFileException(Kind kind, List<FileFault> faults) {
        super(faults.stream().map(FileFault::detail).collect(Collectors.joining("\n")));
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public static RefusedFileException tooLarge(String cause) {
        return new RefusedFileException(Kind.SIZE, List.of(FileFault.at(Place.FILE, cause)));
    }

    public Kind kind() {
        return kind;
    }

    public List<FileFault> faults() {
        return faults;
    }
}
