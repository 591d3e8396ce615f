package dev.windlass.model.json;

/** A body that is not JSON at all. */
public final class UnreadableJsonException extends RuntimeException {
    private final int line;
    private final int column;

    UnreadableJsonException(String cause, int line, int column) {
        super("The JSON is unreadable at line " + line + ", column " + column + ": " + cause);
        this.line = line;
        this.column = column;
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1. */
    public int column() {
        return column;
    }
}
