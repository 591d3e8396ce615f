package dev.windlass.exchange.matpower;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tables of a case file. A statement is passed over only where it plainly cannot alter them. */
final class CaseFile {
    private static final Map<String, Integer> DISPATCH_TABLES = Map.of("bus", 5, "gen", 10, "gencost", 5);
    private static final Map<String, Integer> NETWORK_TABLES = Map.of("branch", 11, "dcline", 11);
    private static final Pattern FUNCTION =
            Pattern.compile("function (?:(\\w+)|\\[ ?(\\w+) ?]|\\[[^]]*]) ?= ?(\\w+).*");
    private static final Pattern HARMLESS = Pattern.compile(
            "define_constants|clc|(disp|fprintf|warning|save|savecase) ?\\(.*|(format|save) .*|```\\w*");
    private static final Pattern CONTROL = Pattern.compile("(if|for|parfor|while|switch|try|do|unwind_protect)\\b.*");
    private static final Pattern RUNS_CODE = Pattern.compile(".*\\b(f?eval\\w*|assignin|load|run|source)\\b.*");
    private static final int MOST_STATEMENTS = 10_000;
    private static final int KEPT_OF_A_STATEMENT = 2_000;

    private final Source source;
    private final Map<String, List<Entry>> tables = new LinkedHashMap<>();
    private final Map<String, Integer> leastColumns = new HashMap<>(DISPATCH_TABLES);
    private final Set<String> otherFields = new HashSet<>();
    private final boolean withNetwork;
    private String struct = "mpc";
    private @Nullable Entry baseMva;
    private @Nullable String name;
    private int statements;

    /** @param withNetwork whether to read the branches, the DC lines and the base too */
    CaseFile(String text, boolean withNetwork) {
        this.withNetwork = withNetwork;
        if (withNetwork) {
            leastColumns.putAll(NETWORK_TABLES);
        }
        source = new Source(text);
        while (source.peek() != Source.END && statement()) {
            source.skipBlanks();
        }
    }

    @Nullable
    String name() {
        return name;
    }

    /** Whether the file puts figures in a field that is not read. */
    boolean hasUnread(String field) {
        return otherFields.contains(field);
    }

    double baseMva() {
        if (baseMva == null) {
            throw missing("baseMVA", "Reactances are per unit, and need it.");
        }
        return baseMva.at(1, "baseMVA");
    }

    /** May be empty, as in a case of one bus. */
    List<Entry> branches() {
        List<Entry> rows = tables.get("branch");
        if (rows == null) {
            throw missing("table branch", "Leave out the option network to put everything on one bus.");
        }
        return rows;
    }

    /** Those that were read and have rows, in the file's order. */
    Map<String, List<Entry>> tables() {
        Map<String, List<Entry>> filled = new LinkedHashMap<>(tables);
        filled.values().removeIf(List::isEmpty);
        return filled;
    }

    List<Entry> dcLines() {
        return tables.getOrDefault("dcline", List.of());
    }

    private static RefusedFileException missing(String what, String advice) {
        return FileFault.at(Place.FILE, "The file has no " + what + ". " + advice)
                .refusal();
    }

    List<Entry> table(String table) {
        List<Entry> rows = tables.getOrDefault(table, List.of());
        if (rows.isEmpty()) {
            throw missing(
                    "table " + struct + "." + table, "A dispatch needs a MATPOWER case with bus, gen and gencost.");
        }
        return rows;
    }

    /** False once the case's function has ended. */
    private boolean statement() {
        source.skipBlanks();
        int line = source.line();
        String head = scan(true);
        if (head.equals("return")
                || head.equals("end")
                || head.equals("endfunction")
                || (head.startsWith("function ") && name != null)) {
            return false;
        }
        if (!head.isEmpty() && ++statements > MOST_STATEMENTS) {
            throw Source.refusal(
                    line,
                    "The file has more than " + Wording.count(MOST_STATEMENTS, "statement")
                            + ". Write the case out with savecase.");
        }
        boolean assigns = source.peek() == '=';
        source.next();
        if (head.startsWith("function ") && assigns) {
            Matcher function = FUNCTION.matcher(head + "=" + scan(false));
            if (function.matches()) {
                struct = function.group(1) != null
                        ? function.group(1)
                        : Objects.requireNonNullElse(function.group(2), "");
                name = function.group(3);
            }
        } else if (assigns && !head.isEmpty() && !CONTROL.matcher(head).matches()) {
            assignment(head, line);
        } else if (assigns
                || (!head.isEmpty()
                        && (!HARMLESS.matcher(head).matches()
                                || RUNS_CODE.matcher(head).matches()))) {
            throw alters(line, head);
        }
        return true;
    }

    private void assignment(String target, int line) {
        // Version 1 of the format has the tables as variables of their own.
        String prefix = struct.isEmpty() ? "" : struct + ".";
        String field =
                target.startsWith(prefix) ? target.substring(prefix.length()).strip() : "";
        source.skipBlanks();
        Integer least = leastColumns.get(field);
        if (least != null && source.peek() == '[' && !tables.containsKey(field)) {
            tables.put(field, TableReader.read(source, field, least));
            int closed = source.line();
            String rest = scan(false);
            if (!rest.isEmpty()) {
                throw alters(closed, "] " + rest);
            }
            return;
        }
        boolean literalBranch = !withNetwork && field.equals("branch") && source.peek() == '[';
        String value = scan(false);
        if (withNetwork && field.equals("baseMVA") && baseMva == null && TableReader.isNumber(value)) {
            baseMva = new Entry(line, Vector.of(TableReader.parse(value)));
            return;
        }
        boolean emptyStruct = target.equals(struct) && tables.isEmpty() && value.matches("struct ?(\\( ?\\))?");
        String guarded = "(bus|gen|gencost|branch" + (withNetwork ? "|dcline|baseMVA" : "") + ")\\b";
        String touched = struct.isEmpty() ? guarded : struct + "\\b(?! ?\\. ?(?!" + guarded + ")\\w)";
        if ((Pattern.compile(target.startsWith("[") ? "\\b" + touched : "^" + touched)
                                .matcher(target)
                                .find()
                        && !literalBranch
                        && !emptyStruct)
                || RUNS_CODE.matcher(value).matches()) {
            throw alters(line, target + " = " + value);
        }
        if (value.matches(".*\\d.*")) {
            otherFields.add(field);
        }
    }

    /** The start of the text up to the statement's end or its equals sign, which is left unread. Strings are emptied. */
    private String scan(boolean toEquals) {
        StringBuilder text = new StringBuilder();
        int opened = source.line();
        int depth = 0;
        char previous = ' ';
        while (true) {
            char raw = source.peek();
            source.skipBlanks();
            char c = source.peek();
            if (c == Source.END && depth > 0) {
                throw Source.refusal(opened, "A bracket is never closed. The file may be cut short.");
            } else if (c == Source.END
                    || (depth <= 0 && (c == '\n' || c == ';' || c == ',' || (c == '=' && toEquals)))) {
                return text.toString().strip();
            }
            boolean spaced = raw != c;
            source.next();
            // Straight after a value, an apostrophe transposes it.
            if (c == '"'
                    || (c == '\''
                            && (spaced || !(Character.isLetterOrDigit(previous) || ")]}._".indexOf(previous) >= 0)))) {
                source.skipString(c);
            }
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (text.length() < KEPT_OF_A_STATEMENT) {
                text.append(spaced ? " " : "").append(c == '\n' ? ' ' : c);
            }
            previous = c;
        }
    }

    private static RefusedFileException alters(int line, String statement) {
        return Source.refusal(
                line,
                "The statement " + quoted(statement) + " may alter the case's tables, and the file is read, not run. "
                        + "Load it in MATPOWER and write it out with savecase, which gives plain tables.");
    }
}
