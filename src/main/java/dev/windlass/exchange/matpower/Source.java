package dev.windlass.exchange.matpower;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;

/** A cursor over MATLAB text that passes over comments and continuations. */
final class Source {
    static final char END = '\uFFFF';

    private final String text;
    private int position;
    private int line = 1;

    Source(String text) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace(END, '?');
    }

    int line() {
        return line;
    }

    char peek() {
        return position < text.length() ? text.charAt(position) : END;
    }

    char next() {
        char c = peek();
        position++;
        line += c == '\n' ? 1 : 0;
        return c;
    }

    /** Stops at a line's end, unless the line is continued. */
    void skipBlanks() {
        while (true) {
            char c = peek();
            if (c == ' ' || c == '\t' || c == '\f' || c == '\u00A0') {
                position++;
            } else if (c == '%' || c == '#') {
                skipComment();
            } else if (atContinuation()) {
                restOfLine();
                next();
            } else {
                return;
            }
        }
    }

    boolean atContinuation() {
        return text.startsWith("...", position);
    }

    private void skipComment() {
        boolean alone =
                text.substring(text.lastIndexOf('\n', position) + 1, position).isBlank();
        int opened = line;
        int depth = restOfLine().matches("[%#]\\{") && alone ? 1 : 0;
        while (depth > 0) {
            if (next() == END) {
                throw refusal(opened, "This block comment is never closed.");
            }
            String marker = restOfLine();
            depth += marker.matches("[%#]\\{") ? 1 : marker.matches("[%#]}") ? -1 : 0;
        }
    }

    private String restOfLine() {
        int start = Math.min(position, text.length());
        int end = text.indexOf('\n', start);
        position = end < 0 ? text.length() : end;
        return text.substring(start, position).strip();
    }

    /** Passes over a string whose opening quote was just read. A doubled quote then simply opens another. */
    void skipString(char quote) {
        while (peek() != quote) {
            if (peek() == '\n' || peek() == END) {
                throw refusal(line, "A string is never closed.");
            }
            position++;
        }
        position++;
    }

    static RefusedFileException refusal(int line, String cause) {
        return FileFault.at(Place.line(line), cause).refusal();
    }
}
