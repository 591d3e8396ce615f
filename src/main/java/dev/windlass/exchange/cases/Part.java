package dev.windlass.exchange.cases;

import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Sheet;
import java.util.Arrays;
import java.util.Optional;

/** The sheets of a workbook, in the order in which they are written. */
enum Part {
    SETTINGS("Settings", "settings?|case|general|study|parameters"),
    UNITS("Units", "(thermal)?units?|generators?|gens?|fleet|thermal"),
    PERIODS("Periods", "periods?|demand|load|hours|timeseries"),
    WIND("Wind farms", "wind(farms?)?"),
    SOLAR("Solar plants", "solar(plants?)?|pv"),
    LOSSES("Losses", "loss(es|matrix|coefficients)?|b(matrix|coefficients)?"),
    CORRELATION("Correlation", "correlations?"),
    FORECASTS("Forecasts", "forecasts"),
    STORAGE("Storage", "storage|stores?|batter(y|ies)"),
    BUSES("Buses", "bus(es|ses)?|nodes?"),
    LINES("Lines", "lines?|branch(es)?"),
    LINKS("Links", "(dc)?links?|dc(lines?|branch(es)?)|hvdc");

    private final String title;
    private final String names;

    Part(String title, String names) {
        this.title = title;
        this.names = names;
    }

    static Optional<Part> of(Sheet sheet) {
        return Arrays.stream(values())
                .filter(part -> part.names(sheet) && (part != FORECASTS || ForecastSheet.isOwn(sheet)))
                .findFirst();
    }

    /** What the sheet belongs to, if a case can do without it. */
    Optional<Feature> feature() {
        return switch (this) {
            case STORAGE -> Optional.of(Feature.STORAGE);
            case BUSES, LINES, LINKS -> Optional.of(Feature.NETWORK);
            default -> Optional.empty();
        };
    }

    String title() {
        return title;
    }

    boolean names(Sheet sheet) {
        return sheet.name() != null && Heading.key(sheet.name()).matches(names);
    }
}
