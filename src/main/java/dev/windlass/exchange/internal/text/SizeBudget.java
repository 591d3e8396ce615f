package dev.windlass.exchange.internal.text;

import dev.windlass.exchange.RefusedFileException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;

/** Bounds what the sheets of one file may hold, since a few packed bytes can stand for many cells. */
public final class SizeBudget {
    static final int MOST_COLUMNS = 16_384;

    private final Limits limits;
    private long rows;
    private long cells;
    private long characters;

    public SizeBudget(Limits limits) {
        this.limits = limits;
    }

    static long mostRows(Limits limits) {
        return Math.min(limits.bodyBytes() / 16, (1 << 24) - 1);
    }

    public void spend(int moreRows, int moreCells, int moreCharacters) {
        rows += moreRows;
        cells += moreCells;
        characters += moreCharacters;
        if (moreCells > MOST_COLUMNS) {
            throw RefusedFileException.tooLarge("A row has more than " + Wording.count(MOST_COLUMNS, "column") + ".");
        }
        check(rows, mostRows(limits), "row");
        check(cells, limits.bodyBytes() / 3, "cell");
        check(characters, 3L * limits.bodyBytes(), "character");
    }

    static void check(long count, long most, String noun) {
        if (count > most) {
            throw RefusedFileException.tooLarge("The file has more than " + Wording.count(most, noun)
                    + ", the most that windlass.limits.body-bytes allows. Split it, or remove what is not needed.");
        }
    }
}
