package dev.windlass.exchange.cases;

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
    CORRELATION("Correlation", "correlations?");

    private final String title;
    private final String names;

    Part(String title, String names) {
        this.title = title;
        this.names = names;
    }

    static Optional<Part> of(Sheet sheet) {
        return Arrays.stream(values()).filter(part -> part.names(sheet)).findFirst();
    }

    String title() {
        return title;
    }

    boolean names(Sheet sheet) {
        return sheet.name() != null && Heading.key(sheet.name()).matches(names);
    }
}
