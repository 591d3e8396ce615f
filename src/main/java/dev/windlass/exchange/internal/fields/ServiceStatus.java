package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import java.util.Optional;

/** What the cells of a column such as Status say. */
public final class ServiceStatus {
    private static final String RUNS =
            "inservice|in|active|online|operating|operational|op|running|available|existing|enabled|up";
    private static final String STANDS =
            "outofservice|notinservice|out|oos|os|oa|inactive|offline|outage|unavailable|maintenance|retired|re|mothballed"
                    + "|decommissioned|shutdown|cancell?ed|planned|proposed|underconstruction|disabled|down";

    private ServiceStatus() {}

    /**
     * Empty if the text says neither.
     *
     * @param isBranch a closed line is in service, but a closed plant is not
     */
    public static Optional<Boolean> of(String text, boolean isBranch) {
        String key = Heading.key(text);
        if (key.matches("open|closed")) {
            return Optional.of(key.equals("closed") == isBranch);
        }
        return CellText.truth(text)
                .or(() -> key.matches(RUNS)
                        ? Optional.of(true)
                        : key.matches(STANDS) ? Optional.of(false) : Optional.empty());
    }
}
