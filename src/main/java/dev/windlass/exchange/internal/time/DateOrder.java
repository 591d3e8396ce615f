package dev.windlass.exchange.internal.time;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Whether 01/02/2026 is in February or in January. It is never guessed. */
public final class DateOrder {
    private DateOrder() {}

    /** By the option, a heading such as "Date (MM/DD/YYYY)", or the first date that has only one reading. */
    public static boolean dayFirst(Table table, List<Integer> columns) {
        Optional<String> chosen = table.upload().options().text(Option.DATE_ORDER);
        if (chosen.isPresent()) {
            return chosen.get().equals("day-first");
        }
        for (int column : columns) {
            String words = Words.of(table.heading(column).text());
            if (words.matches(".*\\b(dd mm|mm dd) yy.*")) {
                return words.contains("dd mm yy");
            }
        }
        FileFault doubt = null;
        for (int i = 0; i < table.size() && !columns.isEmpty(); i++) {
            Row row = table.row(i);
            for (int column : columns) {
                String text = row.text(column);
                if (StampParser.hasYearLast(text)) {
                    Stamp byDay = new StampParser(true, false).parse(text);
                    Stamp byMonth = new StampParser(false, false).parse(text);
                    if ((byDay == null) != (byMonth == null)) {
                        return byDay != null;
                    } else if (doubt == null && !Objects.equals(byDay, byMonth)) {
                        doubt = FileFault.at(
                                table.place(row, column),
                                "In " + quoted(text)
                                        + " either the day or the month comes first. Say which with the option dateOrder: day-first or month-first.");
                    }
                }
            }
        }
        if (doubt != null) {
            throw doubt.settledBy(Option.DATE_ORDER).refusal();
        }
        return true;
    }
}
