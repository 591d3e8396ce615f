package dev.windlass.model.rules;

import java.util.List;
import java.util.stream.Collectors;

/** Input that could be read, but breaks rules. */
public final class InvalidInputException extends RuntimeException {
    private final List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream()
                .map(fault -> fault.pointer() + ": " + fault.detail())
                .collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(String pointer, String detail) {
        this(List.of(new Fault(pointer, detail)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
