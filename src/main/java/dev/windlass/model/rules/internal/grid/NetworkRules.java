package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.MinimumDegree;
import dev.windlass.model.internal.flow.Singularity;
import dev.windlass.model.internal.flow.Topology;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.Ids;
import java.util.List;

/** The rules of the network. The solvers rely on one: every balanced injection has exactly one set of flows. */
final class NetworkRules {
    /** A flow is a difference of angles over the reactance, so below this their rounding shows in the balance. */
    private static final double LEAST_REACTANCE_PU = 1e-8;

    private static final double MOST_REACTANCE_PU = 1e6;

    private NetworkRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the case
     */
    static void check(DispatchCase dispatchCase, Network network, int periods, Faults faults) {
        if (dispatchCase.losses() != null) {
            faults.add(
                    "losses",
                    "losses cannot be combined with network: the loss formula does not say at which bus the power is lost. Leave one of the two out, and add the expected losses to demandMw if you keep the network.");
        }
        Faults here = faults.at("network");
        Checks.between("baseMva", network.baseMva(), 0.001, 1e6, here);
        if (network.buses().isEmpty()) {
            here.add("buses", "buses is empty. Give at least one bus, or leave network out.");
        }
        new Ids("bus", "1").check("buses", network.buses(), Network.Bus::id, here);
        new Ids("line", "L1").check("lines", network.lines(), Network.Line::id, here);
        new Ids("link", "DC1").check("links", network.links(), Network.Link::id, here);
        BusRules.checkShares(network.buses(), dispatchCase.demandMw(), periods, here.at("buses"));
        BusRules buses = new BusRules(network, here);
        for (int l = 0; l < network.lines().size(); l++) {
            checkLine(network.lines().get(l), buses, here.at("lines").at(l));
        }
        for (int k = 0; k < network.links().size(); k++) {
            checkLink(network.links().get(k), buses, here.at("links").at(k));
        }
        if (here.sound()) {
            checkFlows(network, here);
        }
        buses.checkPlants(dispatchCase, faults);
    }

    private static void checkFlows(Network network, Faults faults) {
        Topology topology = new Topology(network);
        if (MinimumDegree.isAffordable(topology)) {
            Singularity.find(network, topology).ifPresent(singularity -> report(singularity, network.lines(), faults));
        } else {
            faults.add(
                    "lines",
                    "lines has " + Wording.count(topology.lineCount(), "line")
                            + " that mesh the buses far more densely than a power grid's do, so the flows would take too long to work out. Check each line's from and to.");
        }
    }

    private static void report(Singularity singularity, List<Network.Line> lines, Faults faults) {
        List<Network.Line> named = singularity.lines().stream().map(lines::get).toList();
        Network.Line first = named.get(0);
        Network.Line last = named.get(named.size() - 1);
        String cause = switch (singularity.kind()) {
            case PARALLEL_LINES_CANCEL ->
                ", so the parallel lines "
                        + Wording.some(named.stream().map(Network.Line::id).toList())
                        + " cancel, and no angle can drive a flow over them. Check the sign. A series capacitor belongs in series with its line, through a bus of its own.";
            case LOOP_CANCELS ->
                ", which cancels the rest of the network between its buses, so the flows are undetermined. Check its sign and size.";
            case RANGE_TOO_WIDE ->
                ", and that of " + quoted(last.id()) + " is " + plain(last.reactancePu())
                        + ", too far apart for the flows to be worked out. Join the buses of the first into one, or leave the second out if it is open.";
        };
        faults.at("lines")
                .at(singularity.lines().get(0))
                .add(
                        "reactancePu",
                        "reactancePu of " + quoted(first.id()) + " is " + plain(first.reactancePu()) + cause);
    }

    private static void checkLine(Network.Line line, BusRules buses, Faults faults) {
        checkEnds(line.from(), line.to(), buses, faults);
        double size = Math.abs(line.reactancePu());
        if (size < LEAST_REACTANCE_PU || size > MOST_REACTANCE_PU) {
            faults.add(
                    "reactancePu",
                    "reactancePu of " + quoted(line.id()) + " is " + plain(line.reactancePu())
                            + ", but its size must be from " + plain(LEAST_REACTANCE_PU) + " to "
                            + plain(MOST_REACTANCE_PU)
                            + (size < LEAST_REACTANCE_PU
                                    ? ". Join the two buses into one, or give a small reactance such as 0.0001."
                                    : ". Give it per unit on baseMva, or leave an open line out."));
        }
        Checks.between("shiftDegrees", line.shiftDegrees(), -360, 360, faults);
        Double limitMw = line.limitMw();
        Double emergencyMw = line.emergencyLimitMw();
        if (limitMw != null && limitMw < 0) {
            faults.add(
                    "limitMw",
                    "limitMw is " + plain(limitMw)
                            + ", but it holds in both directions and is given as a positive number. Leave it out for no limit.");
        }
        if (emergencyMw != null && limitMw == null && faults.known("limitMw")) {
            faults.add(
                    "emergencyLimitMw",
                    "emergencyLimitMw is " + plain(emergencyMw)
                            + ", but the line has no limitMw, so an outage would tighten it. Add limitMw, or leave both out.");
        } else if (emergencyMw != null && limitMw != null && emergencyMw < limitMw) {
            faults.add(
                    "emergencyLimitMw",
                    "emergencyLimitMw is " + plain(emergencyMw) + ", below the limitMw of " + plain(limitMw)
                            + ". The two may be swapped. Leave it out to keep limitMw after an outage.");
        }
    }

    private static void checkLink(Network.Link link, BusRules buses, Faults faults) {
        checkEnds(link.from(), link.to(), buses, faults);
        Checks.megawatts("minMw", link.minMw(), faults);
        Checks.megawatts("maxMw", link.maxMw(), faults);
        if (link.minMw() > link.maxMw()) {
            faults.add(
                    "minMw",
                    "minMw is " + plain(link.minMw()) + ", above the maxMw of " + plain(link.maxMw())
                            + ". A flow against the link's direction is negative, so one that runs both ways has a negative minMw.");
        }
    }

    private static void checkEnds(String from, String to, BusRules buses, Faults faults) {
        buses.checkName("from", from, faults.at("from"));
        if (from.equals(to) && faults.known("from")) {
            faults.add("to", "from and to are both " + quoted(to) + ". Give two different buses.");
        } else {
            buses.checkName("to", to, faults.at("to"));
        }
    }
}
