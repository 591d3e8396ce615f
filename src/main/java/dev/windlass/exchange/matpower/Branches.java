package dev.windlass.exchange.matpower;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Notes;
import dev.windlass.model.internal.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The tables {@code branch} and {@code dcline} under MATPOWER's DC model. An id is L or DC, and the row's number. */
final class Branches {
    private static final int F_BUS = 1;
    private static final int T_BUS = 2;
    private static final int BR_X = 4;
    private static final int RATE_A = 6;
    private static final int RATE_C = 8;
    private static final int TAP = 9;
    private static final int SHIFT = 10;
    private static final int BR_STATUS = 11;
    private static final int ANGMIN = 12;
    private static final int ANGMAX = 13;
    private static final int DC_STATUS = 3;
    private static final int DC_PMIN = 10;
    private static final int DC_PMAX = 11;
    private static final int LOSS0 = 16;
    private static final int LOSS1 = 17;
    private static final double NO_ANGLE_LIMIT = 360;

    /** Fields through which a case adds to MATPOWER's optimal power flow. */
    private static final List<String> EXTENSIONS = List.of("dclinecost", "if.map", "reserves.req", "A", "N");

    private final CaseFile file;
    private final Buses buses;
    private final Notes notes;
    private final Map<String, Place> origins;
    private final Upload upload;

    /** @param origins receives the place of each line and link, under its pointer */
    Branches(CaseFile file, Buses buses, Notes notes, Map<String, Place> origins, Upload upload) {
        this.file = file;
        this.buses = buses;
        this.notes = notes;
        this.origins = origins;
        this.upload = upload;
    }

    Network network() {
        EXTENSIONS.stream()
                .filter(file::hasUnread)
                .forEach(field -> notes.add("These further costs and constraints are left out", field));
        return new Network(file.baseMva(), buses.live(), lines(), links());
    }

    private List<Network.Line> lines() {
        List<Network.Line> lines = new ArrayList<>();
        List<Entry> rows = file.branches();
        for (int k = 0; k < rows.size(); k++) {
            Entry row = rows.get(k);
            String id = "L" + (k + 1);
            if (isLive(id, row, BR_STATUS)) {
                origins.put("/case/network/lines/" + lines.size(), Place.line(row.line()));
                lines.add(line(id, row));
            }
        }
        return lines;
    }

    private Network.Line line(String id, Entry row) {
        double tap = row.at(TAP, "TAP");
        double reactance = BigDecimal.valueOf(row.at(BR_X, "BR_X"))
                .multiply(BigDecimal.valueOf(tap == 0 ? 1 : tap))
                .doubleValue();
        double limit = row.limitAt(RATE_A, "RATE_A");
        double emergency = row.limitAt(RATE_C, "RATE_C");
        Network.Line line = new Network.Line(
                id,
                row.busAt(F_BUS, "F_BUS"),
                row.busAt(T_BUS, "T_BUS"),
                reactance,
                row.at(SHIFT, "SHIFT"),
                limit == 0 ? null : limit,
                limit != 0 && emergency > limit ? emergency : null);
        if (limit == 0 && emergency != 0) {
            notes.add("RATE_C is left out where a RATE_A of 0 sets no limit", id);
        }
        if (angleLimitCouldBind(line, row)) {
            notes.add("Angle limits are left out, and on these lines they could bind before the rating does", id);
        }
        return line;
    }

    /** The angle across a line is shift + flow·reactance/base, so the rating keeps it within a reach of the shift. */
    private boolean angleLimitCouldBind(Network.Line line, Entry row) {
        double least = row.limitAt(ANGMIN, "ANGMIN");
        double most = row.limitAt(ANGMAX, "ANGMAX");
        double reach = line.limitMw() == null
                ? Double.POSITIVE_INFINITY
                : Math.toDegrees(line.limitMw() * Math.abs(line.reactancePu()) / file.baseMva());
        return (least != 0 || most != 0)
                && ((least > -NO_ANGLE_LIMIT && least > line.shiftDegrees() - reach)
                        || (most < NO_ANGLE_LIMIT && most < line.shiftDegrees() + reach));
    }

    private List<Network.Link> links() {
        List<Network.Link> links = new ArrayList<>();
        List<Entry> rows = file.dcLines();
        for (int k = 0; k < rows.size(); k++) {
            Entry row = rows.get(k);
            String id = "DC" + (k + 1);
            if (isLive(id, row, DC_STATUS)) {
                if (row.at(LOSS0, "LOSS0") != 0 || row.at(LOSS1, "LOSS1") != 0) {
                    notes.add("The losses of these DC lines are left out", id);
                }
                origins.put("/case/network/links/" + links.size(), Place.line(row.line()));
                links.add(new Network.Link(
                        id,
                        row.busAt(F_BUS, "F_BUS"),
                        row.busAt(T_BUS, "T_BUS"),
                        row.at(DC_PMIN, "PMIN"),
                        row.at(DC_PMAX, "PMAX")));
            }
        }
        return links;
    }

    /** In service, between two buses that are. */
    private boolean isLive(String id, Entry row, int statusColumn) {
        boolean connected = true;
        for (String end : List.of(row.busAt(F_BUS, "F_BUS"), row.busAt(T_BUS, "T_BUS"))) {
            Boolean inService = buses.inService(end);
            if (inService == null) {
                upload.fault(
                        Place.line(row.line()),
                        "The branch " + id + " ends at bus " + end + ", which is not in the table of buses.");
                return false;
            }
            connected &= inService;
        }
        double status = row.at(statusColumn, "BR_STATUS");
        if (status != 0 && status != 1) {
            upload.fault(
                    Place.line(row.line()), "BR_STATUS is " + plain(status) + ", but must be 1 (in service) or 0.");
        } else if (status == 0) {
            notes.add("Branches out of service are left out", id);
        } else if (!connected) {
            notes.add("Branches to isolated buses are left out", id);
        }
        return status == 1 && connected;
    }
}
