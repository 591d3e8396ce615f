package dev.windlass.model.internal.flow;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Schedule;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a schedule does to its network, from one search. The solvers use the same kind of factors, so these are not
 * taken on trust: the flows, and those after each outage that is named, are held against Kirchhoff's laws.
 */
public final class NetworkReview {
    /** A line this near its limit is on it. */
    private static final double ON_LIMIT_MW = 1e-4;

    /** The loss of a line with a tiny reactance costs its factors up to half of their digits. */
    private static final double OUTAGE_ROUNDING_SHARE = 1e-6;

    private final DispatchCase dispatchCase;
    private final Network network;
    private final boolean withOutages;
    private final OverloadSearch search;
    private final Sites sites;
    private final double[][] flowsMw;
    private final double[][] islandSurplusMw;
    private final double[] missMw;
    private final List<List<Excess>> tightLines = new ArrayList<>();

    private NetworkReview(
            DispatchCase dispatchCase, Network network, boolean withOutages, OverloadSearch search, Schedule schedule) {
        this.dispatchCase = dispatchCase;
        this.network = network;
        this.withOutages = withOutages;
        this.search = search;
        sites = new Sites(dispatchCase, network, topology());
        Kirchhoff laws = new Kirchhoff(network, topology());
        int periods = schedule.periods().size();
        flowsMw = new double[periods][];
        islandSurplusMw = new double[periods][topology().islandCount()];
        missMw = new double[periods];
        for (int t = 0; t < periods; t++) {
            double[] injectionMw = sites.injectionsMw(schedule.periods().get(t), busDemandsMw(t));
            for (int bus = 0; bus < injectionMw.length; bus++) {
                islandSurplusMw[t][topology().island(bus)] += injectionMw[bus];
            }
            flowsMw[t] = search.flow().flowsMw(injectionMw);
            missMw[t] = laws.missMw(injectionMw, flowsMw[t]);
            tightLines.add(new ArrayList<>());
        }
        List<Excess> found = search.find(flowsMw, -ON_LIMIT_MW, withOutages, () -> false);
        found.forEach(excess -> tightLines.get(excess.period()).add(excess));
        Map<Integer, List<Excess>> byOutage = found.stream()
                .filter(excess -> excess.outage() != Excess.INTACT)
                .collect(Collectors.groupingBy(Excess::outage));
        byOutage.forEach((outage, named) -> verify(laws, outage, named));
    }

    /** @throws IllegalArgumentException if a period does not have the case's sources, links and buses */
    public static NetworkReview of(
            DispatchCase dispatchCase, Network network, Contingencies contingencies, Schedule schedule) {
        OverloadSearch search = new OverloadSearch(new PowerFlow(network, new Topology(network)), new Ratings(network));
        return new NetworkReview(dispatchCase, network, contingencies == Contingencies.LINES, search, schedule);
    }

    /** Of another schedule for the same case. It shares the factors and the shortlists, and so is far quicker. */
    public NetworkReview ofAnother(Schedule schedule) {
        return new NetworkReview(dispatchCase, network, withOutages, search, schedule);
    }

    public Network network() {
        return network;
    }

    public Topology topology() {
        return search.flow().topology();
    }

    public Sites sites() {
        return sites;
    }

    public double[] busDemandsMw(int period) {
        double demandMw = dispatchCase.demandMw().at(period);
        return Arrays.stream(network.demandShares(period))
                .map(share -> share * demandMw)
                .toArray();
    }

    /** By line, in the intact network. */
    public Vector flowsMw(int period) {
        return Vector.of(flowsMw[period]);
    }

    /** The lines that are on or over a limit, in the case's order, each in its worst state. */
    public List<Excess> tightLines(int period) {
        return List.copyOf(tightLines.get(period));
    }

    /** Each line's greatest excess in any state, summed over the lines. */
    public double overloadMw(int period) {
        return tightLines.get(period).stream()
                .mapToDouble(Excess::excessMw)
                .filter(mw -> mw > Tolerances.MW)
                .sum();
    }

    /** @param outage a line, or {@link Excess#INTACT}, here and below */
    public double limitMw(int line, int outage) {
        return search.ratings().limitMw(line, outage);
    }

    /** Takes one solve, the first time that it is asked for a line and an outage. */
    public double flowMw(int period, int line, int outage) {
        double intactMw = flowsMw[period][line];
        return outage == Excess.INTACT
                ? intactMw
                : intactMw + search.outageFactor(line, outage) * flowsMw[period][outage];
    }

    /** By bus, what 1 MW more adds to the line's flow, when the first bus of its island takes it. Takes one solve. */
    public double[] shiftFactors(int line) {
        return search.flow().shiftFactors(new int[] {line}, new double[] {1});
    }

    public double islandSurplusMw(int period, int island) {
        return islandSurplusMw[period][island];
    }

    /** By how much the period's flows miss Kirchhoff's laws. Only reactances that nearly cancel make this count. */
    public double missMw(int period) {
        return missMw[period];
    }

    /**
     * The lines whose loss the study asks about, but which are skipped: the {@linkplain Topology#isBridge bridges}, and
     * any line without which the reactances leave the flows undetermined.
     */
    public int[] skippedOutages() {
        return IntStream.range(0, withOutages ? topology().lineCount() : 0)
                .filter(line -> !search.outageFactors(() -> false).isStudied(line))
                .toArray();
    }

    /** Works the outage out the other way round, from a transfer across the lost line that obeys the laws. */
    private void verify(Kirchhoff laws, int outage, List<Excess> named) {
        double[] transfer = topology().transferAcross(outage);
        double[] shares = search.flow().flowChangesMw(transfer);
        double missPerMw = laws.changeMissMw(transfer, shares);
        for (Excess excess : named) {
            double[] intactMw = flowsMw[excess.period()];
            // So much of a transfer leaves the lost line carrying the transfer alone, and nothing of the network's.
            double transferMw = intactMw[outage] / (1 - shares[outage]);
            double gainMw = transferMw * shares[excess.line()];
            double miss = Math.abs(intactMw[excess.line()] + gainMw - excess.flowMw())
                    + Math.abs(transferMw) * missPerMw
                    - OUTAGE_ROUNDING_SHARE * (Math.abs(gainMw) + Math.abs(intactMw[outage]));
            missMw[excess.period()] = Math.max(missMw[excess.period()], miss);
        }
    }
}
