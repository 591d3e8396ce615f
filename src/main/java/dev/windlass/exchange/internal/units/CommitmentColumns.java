package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The columns of a table of units that let the solver switch them. Hot, warm and cold starts are tiers 1, 2 and 3. */
final class CommitmentColumns {
    private static final String ON = "commitment.initiallyOn";

    /** On or off, or else the hours so far, negative while off, as the literature prints it. */
    private static final String STATUS = "commitment.initialStatus";

    /** PyPSA switches only the units for which this is true. */
    private static final String SWITCHABLE = "commitment.switchable";

    private static final String TIERS = "commitment.startCosts.";
    private static final String AFTER = ".afterHoursOff";
    private static final Pattern TIER =
            Pattern.compile("(?:commitment)?start(?:up)?costs?(\\d{1,4})(?:(after(?:hoursoff)?)|cost|)");

    private static final Vocabulary USUAL = new Vocabulary(List.of(), "mw|h|hrs?|hours?", """
            commitment.initiallyOn initiallyon onatstart
            commitment.initialStatus commitmentinitialstatus initialstatus initialstate inistate initstate
            commitment.initialHours initialhours
            commitment.switchable committable commitmentswitchable
            commitment.minUpHours minup minuptime minimumuptime mut uptime
            commitment.minDownHours mindown mindowntime minimumdowntime mdt downtime
            commitment.startCosts.1.cost startcost startupcost startup hotstartcost hotstartupcost startcosthot nonfuelstartcost
            commitment.startCosts.2.cost warmstartcost warmstartupcost startcostwarm
            commitment.startCosts.3.cost coldstartcost coldstartupcost startcostcold
            commitment.startCosts.2.afterHoursOff warmafter
            commitment.startCosts.3.afterHoursOff coldafter
            commitment.stopCost stopcost shutdowncost shutdown nonfuelshutdowncost
            commitment.startEmission startemission startupemission
            commitment.startLimitMw startlimit startuplimit startupramp
            commitment.stopLimitMw stoplimit shutdownlimit shutdownramp
            """);

    private final Columns columns;
    private final Numbers numbers;
    private final boolean statusInHours;

    CommitmentColumns(Columns columns) {
        this.columns = columns;
        statusInHours = columns.has(STATUS)
                && (!columns.unit(STATUS).isEmpty()
                        || columns.figures(STATUS).anyMatch(figure -> figure != 0 && figure != 1));
        Upload upload = columns.table().upload();
        if (statusInHours) {
            columns.scale(
                    STATUS,
                    new Conversion(upload, false)
                            .factor(
                                    "commitment.initialHours",
                                    columns.unit(STATUS),
                                    columns.table().headerPlace()));
            upload.warn("The initial status was read as the hours that a unit has been on, or if negative, off.");
        }
        numbers = columns.numbers();
        if (columns.has(STATUS) && (columns.has(ON) || (statusInHours && columns.has("commitment.initialHours")))) {
            upload.fault(
                    columns.table().headingPlace(columns.column(STATUS)),
                    "Give the initial status once: as on or off, or in hours that are negative while off.");
        }
        if (!StartFuel.isGiven(columns)
                && columns.paths().stream()
                        .anyMatch(path -> path.startsWith(TIERS)
                                && columns.heading(path).key().startsWith("nonfuel"))) {
            upload.warn("The start costs leave out the fuel that a start burns. Add it to them.");
        }
    }

    static Optional<String> find(Heading heading) {
        Matcher tier = TIER.matcher(heading.key());
        return tier.matches()
                ? Optional.of(TIERS + Integer.parseInt(tier.group(1)) + (tier.group(2) == null ? ".cost" : AFTER))
                : USUAL.find(heading);
    }

    /** Whether a column may hold words rather than figures. */
    static boolean isState(String path) {
        return path.equals(ON) || path.equals(STATUS) || path.equals(SWITCHABLE);
    }

    /** Each tier needs its cost, and each but the first the hours off from which it applies. */
    static void requireTiers(Columns columns) {
        List<Integer> tiers = columns.paths().stream()
                .filter(path -> path.startsWith(TIERS))
                .map(path -> Integer.valueOf(path.replaceAll("\\D", "")))
                .distinct()
                .sorted()
                .toList();
        for (int tier : tiers) {
            columns.require(TIERS + tier + ".cost", "Start cost " + tier);
            if (tier > tiers.get(0)) {
                columns.require(
                        TIERS + tier + AFTER,
                        "Start cost " + tier + " after (h), with the whole time off from which that cost applies");
            }
        }
    }

    /** Adds the initial state to a unit whose figures are read. A row with no such cell stays on. */
    void complete(Row row, ObjectNode unit) {
        if (columns.has(SWITCHABLE)) {
            if (!columns.filled(row, SWITCHABLE) || !columns.truth(row, SWITCHABLE)) {
                unit.remove("commitment");
                return;
            }
            unit.withObjectProperty("commitment");
        }
        if (columns.filled(row, STATUS) && statusInHours) {
            double hours = columns.number(numbers, row, STATUS);
            if (hours == 0) {
                columns.table()
                        .upload()
                        .fault(
                                columns.place(row, STATUS),
                                "0 hours is neither on nor off. Give the hours on, or the hours off as a negative number.");
            }
            unit.withObjectProperty("commitment")
                    .put("initiallyOn", hours > 0)
                    .set("initialHours", Draft.number(Math.abs(hours)));
        } else if (columns.filled(row, STATUS) || columns.filled(row, ON)) {
            unit.withObjectProperty("commitment").put("initiallyOn", columns.truth(row, columns.has(ON) ? ON : STATUS));
        } else if (unit.has("commitment") && !columns.has(ON) && !columns.has(STATUS)) {
            unit.withObjectProperty("commitment")
                    .put("initiallyOn", unit.path("initialMw").asDouble(1) != 0);
            columns.table()
                    .upload()
                    .warn(
                            "No column gives the initial status, so units are on at the start, unless their initial output is 0.");
        }
        for (JsonNode tier : unit.at("/commitment/startCosts")) {
            ((ObjectNode) tier).putIfAbsent("afterHoursOff", Draft.number(0));
        }
    }
}
