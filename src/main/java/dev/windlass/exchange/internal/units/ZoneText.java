package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.table.Numbers;
import dev.windlass.model.ProhibitedZone;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads zones from one cell: {@code 185-225; 305-335} or {@code [185, 225] [305, 335]}. */
final class ZoneText {
    private static final List<Pattern> FORMS =
            List.of(form("\\.", "-|–|to|\\.\\."), form(",", "-|–|to|\\.\\."), form("\\.", "[,; ]"));

    private ZoneText() {}

    private static Pattern form(String decimal, String between) {
        String number = "(-?\\d{1,9}+(?:" + decimal + "\\d{1,17}+)?+)";
        return Pattern.compile(
                "\\G[\\[( ]*+" + number + " ?(?:" + between + ") ?" + number + "(?:[\\]) ,;/|\\n]++(?:and )?|$)");
    }

    /** Empty if the text is in none of the forms. */
    static List<ProhibitedZone> read(String text, double factor) {
        for (Pattern form : FORMS) {
            List<ProhibitedZone> zones = new ArrayList<>();
            Matcher zone = form.matcher(text);
            while (zone.find()) {
                zones.add(new ProhibitedZone(number(zone.group(1), factor), number(zone.group(2), factor)));
                if (zone.end() == text.length()) {
                    return zones;
                }
            }
        }
        return List.of();
    }

    private static double number(String text, double factor) {
        return Numbers.scaled(Double.parseDouble(text.replace(',', '.')), factor);
    }
}
