package dev.windlass.model.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects the faults of one document, as seen from one place in it.
 *
 * <p>Rules also run on documents with unreadable fields, so that a client learns everything at once. Such a field holds
 * a stand-in (NaN, empty text, an empty list, its default or null), and faults at or below it are dropped. A rule that
 * compares fields should be written so that NaN passes, and should ask {@link #known} before it relies on a list's
 * length or a field's absence.
 */
public final class Faults {
    public static final int MOST_LISTED = 100;

    private final List<Fault> found;
    private final Set<String> unreadable;
    private final String pointer;

    public Faults() {
        this(new ArrayList<>(), new HashSet<>(), "");
    }

    private Faults(List<Fault> found, Set<String> unreadable, String pointer) {
        this.found = found;
        this.unreadable = unreadable;
        this.pointer = pointer;
    }

    /** @param path a field's name, or several steps joined by slashes */
    public Faults at(String path) {
        return new Faults(found, unreadable, pointer + "/" + path);
    }

    public Faults at(int index) {
        return at(Integer.toString(index));
    }

    public void add(String detail) {
        if (!full() && known()) {
            found.add(new Fault(pointer, detail));
        }
    }

    public void add(String path, String detail) {
        at(path).add(detail);
    }

    /** Says that the value at a pointer from the document's root is only a stand-in. */
    public void markUnreadable(String absolutePointer) {
        unreadable.add(absolutePointer);
    }

    /** Adds a fault at a pointer from the document's root, whose value is only a stand-in. */
    public void addUnreadable(String absolutePointer, String detail) {
        new Faults(found, unreadable, absolutePointer).add(detail);
        markUnreadable(absolutePointer);
    }

    /** Whether the value here is what the client wrote, or truly absent. Parts of it may still be stand-ins. */
    public boolean known() {
        for (int end = pointer.length(); end >= 0 && !unreadable.isEmpty(); end = pointer.lastIndexOf('/', end - 1)) {
            if (unreadable.contains(pointer.substring(0, end))) {
                return false;
            }
        }
        return true;
    }

    public boolean known(String path) {
        return at(path).known();
    }

    /** Whether nothing at or below this place is at fault so far, so that it is safe to compute with. */
    public boolean sound() {
        String below = pointer + "/";
        return known()
                && !full()
                && found.stream().map(Fault::pointer).noneMatch(at -> at.equals(pointer) || at.startsWith(below));
    }

    /** Over the whole document. */
    public int count() {
        return found.size();
    }

    public boolean full() {
        return found.size() > MOST_LISTED;
    }

    public List<Fault> toList() {
        if (!full()) {
            return List.copyOf(found);
        }
        List<Fault> listed = new ArrayList<>(found.subList(0, MOST_LISTED));
        listed.add(new Fault(
                "", "There are more faults than these " + MOST_LISTED + ". Mend them and send the request again."));
        return List.copyOf(listed);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(toList());
        }
    }
}
