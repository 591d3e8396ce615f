package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.table.Heading;
import java.util.Optional;

/** PyPSA gives each item a rating, {@code p_nom}, and its limits as shares of that, not of a system base. */
public final class Rating {
    private Rating() {}

    public static boolean isShare(Heading heading) {
        return heading.text().matches("(?i) *[ps]_m(in|ax)_pu");
    }

    /** The path of a share, if the heading is one. */
    public static Optional<String> share(Heading heading, String ofMin, String ofMax) {
        return Optional.of(heading.key().contains("min") ? ofMin : ofMax).filter(path -> isShare(heading));
    }

    /** Whether the field's column is headed as PyPSA does it, so that its other conventions hold too. */
    public static boolean isNominal(Columns columns, String path) {
        return columns.has(path) && columns.heading(path).key().matches("[ps]nom");
    }
}
