package dev.windlass.exchange.matpower;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Notes;
import dev.windlass.model.Series;
import dev.windlass.model.internal.Network;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table {@code bus}: which buses are in service, and their load. A bus's id is its number. */
final class Buses {
    private static final int BUS_I = 1;
    private static final int BUS_TYPE = 2;
    private static final int PD = 3;
    private static final int GS = 5;
    private static final int ISOLATED = 4;

    private final Map<String, Boolean> inService = new HashMap<>();
    private final List<Network.Bus> live = new ArrayList<>();

    /** Summed in decimal, so that the total has the file's digits. */
    private BigDecimal demand = BigDecimal.ZERO;

    /** @param withNetwork the DC model counts a shunt's conductance as load */
    Buses(List<Entry> rows, boolean withNetwork, Notes notes, Upload upload) {
        for (Entry bus : rows) {
            String id = bus.busAt(BUS_I, "BUS_I");
            boolean connected = bus.at(BUS_TYPE, "BUS_TYPE") != ISOLATED;
            if (inService.put(id, connected) != null) {
                upload.fault(Place.line(bus.line()), "Bus " + id + " is listed twice.");
            } else if (!connected) {
                notes.add("Isolated buses are left out, with their load and units", id);
            } else {
                BigDecimal load = BigDecimal.valueOf(bus.at(PD, "PD"));
                if (withNetwork) {
                    load = load.add(BigDecimal.valueOf(bus.at(GS, "GS")), MathContext.DECIMAL128);
                } else if (bus.at(GS, "GS") != 0) {
                    notes.add("The demand leaves out the shunt conductance GS at these buses", id);
                }
                demand = demand.add(load, MathContext.DECIMAL128);
                live.add(new Network.Bus(id, load.signum() == 0 ? null : Series.of(load.doubleValue())));
            }
        }
        if (withNetwork && demand.signum() == 0 && live.stream().anyMatch(bus -> bus.demandShare() != null)) {
            upload.fault(
                    Place.line(rows.get(0).line()),
                    "The buses' loads add up to 0, so they cannot be given as shares of the demand. Give the negative loads as generators.");
        }
    }

    double demandMw() {
        return demand.doubleValue();
    }

    /** In the file's order, each with its load in MW as its share. */
    List<Network.Bus> live() {
        return live;
    }

    /** Null for a bus that the table lacks. */
    @Nullable
    Boolean inService(String id) {
        return inService.get(id);
    }
}
