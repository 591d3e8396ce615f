package dev.windlass.bench;

import dev.windlass.bench.peers.Clock;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.matpower.MatpowerImport;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.flow.Topology;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.study.Solution;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.BusAngleModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Large networks of the pglib-opf library, beside HiGHS on bus angles. The first argument is the library's folder, and
 * any others pick the works whose names contain them.
 */
public final class NetworkBenchmark {
    private static final double PEER_LIMIT_SECONDS = 60;

    /** A run is repeated for this long, and its least time counts. */
    private static final double REPEAT_SECONDS = 5;

    record Work(String name, String grid, Consumer<ObjectNode> change) {}

    static final List<Work> WORKS = List.of(
            new Work("`2869_pegase`", "2869_pegase", request -> {}),
            new Work("`10000_goc`", "10000_goc", request -> {}),
            new Work("`8387_pegase`", "8387_pegase", request -> {}),
            new Work("`10000_goc`, any outage, overloads at 1,000", "10000_goc", NetworkBenchmark::secure),
            new Work("`2869_pegase`, 24 periods with ramps", "2869_pegase", NetworkBenchmark::spreadOverADay));

    private record Timed<T>(T result, double seconds) {}

    private NetworkBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Give the folder of the pglib-opf cases as the first argument.");
        }
        List<String> picks = List.of(arguments).subList(1, arguments.length);
        Table.start(
                "Networks",
                "Work",
                "Outcome",
                "Cost",
                "Lines on or over a limit",
                "With check and prices",
                "Solve",
                "HiGHS on bus angles",
                "Times faster");
        for (Work work : WORKS) {
            if (picks.isEmpty() || picks.stream().anyMatch(work.name::contains)) {
                measure(work.name, request(Path.of(arguments[0]), work));
            }
        }
    }

    private static void measure(String name, Request request) {
        Timed<StudyResult> study = best(() -> Study.run(request, StudyListener.NONE));
        Timed<Answer> solve = best(() -> solve(request));
        Solution solution = study.result.solutions().get(0);
        Table.row(
                "%s | %s | %,.2f | %,d | %.2f s | %.3f s | %s",
                name,
                study.result.outcome().wireName(),
                solution.cost(),
                solution.periods().stream()
                        .mapToInt(
                                period -> Objects.requireNonNull(period.lines()).size())
                        .sum(),
                study.seconds,
                solve.seconds,
                againstPeer(request, solve));
    }

    /** From the case to a proven schedule, the factorisation included. The peer does as much. */
    static Answer solve(Request request) {
        Problem problem = Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
        return AutoSolver.solve(problem, Goal.COST, Effort.of(request.solver()), () -> false);
    }

    /** A set of angles for every outage would be a hundred million columns, so the peer does not try contingencies. */
    private static String againstPeer(Request request, Timed<Answer> ours) {
        if (request.study().securedAgainst() != Contingencies.NONE) {
            return "not run | ";
        }
        DispatchCase source = request.dispatchCase();
        int[] references = references(new Topology(Objects.requireNonNull(source.network())));
        double gap = request.solver().gap();
        Timed<Double> peer = best(() -> new BusAngleModel(source, references, new int[0])
                .leastCost(gap, Clock.of(PEER_LIMIT_SECONDS)::stopped));
        if (Tolerances.gap(peer.result, ours.result.value()) > 2 * gap) {
            throw new IllegalStateException("HiGHS finds " + peer.result + ", and Windlass " + ours.result.value());
        }
        String over = peer.result.isNaN() ? "over " : "";
        return String.format(Locale.ROOT, "%s%.2f s | %s%.1f", over, peer.seconds, over, peer.seconds / ours.seconds);
    }

    private static int[] references(Topology topology) {
        int[] someBus = new int[topology.islandCount()];
        for (int bus = topology.busCount() - 1; bus >= 0; bus--) {
            someBus[topology.island(bus)] = bus;
        }
        return someBus;
    }

    private static <T> Timed<T> best(Supplier<T> run) {
        Clock all = Clock.of(REPEAT_SECONDS);
        Timed<T> best = null;
        do {
            Clock one = Clock.of(REPEAT_SECONDS);
            Timed<T> next = new Timed<>(run.get(), one.seconds());
            best = best == null || next.seconds < best.seconds ? next : best;
        } while (!all.stopped());
        return best;
    }

    static Request request(Path folder, Work work) throws IOException {
        Upload file = new Upload(
                Files.readAllBytes(folder.resolve("pglib_opf_case" + work.grid + ".m")),
                Options.of(Map.of("network", List.of("true"))),
                Limits.DEFAULT);
        ObjectNode request = Json.MAPPER.createObjectNode();
        request.set("case", MatpowerImport.read(file).dispatchCase());
        request.putObject("solver").put("timeLimitSeconds", 600);
        work.change.accept(request);
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(request));
    }

    private static void secure(ObjectNode request) {
        request.putObject("study").put("contingencies", "lines");
        request.withObjectProperty("case").putObject("penalties").put("overloadPerMwh", 1000);
    }

    /** Demand swings between 70 % and all of the case's, and a unit moves by a tenth of its size in an hour. */
    private static void spreadOverADay(ObjectNode request) {
        ObjectNode source = request.withObjectProperty("case");
        double peakMw =
                Json.MAPPER.readTree(source.get("demandMw").toString()).get(0).asDouble();
        ArrayNode demandMw = source.putArray("demandMw");
        IntStream.range(0, 24).forEach(t -> demandMw.add(peakMw * (0.85 - 0.15 * Math.cos(Math.PI * (t - 3) / 12))));
        for (JsonNode unit : source.get("units")) {
            double rampMw = 0.1 * Math.abs(unit.get("maxMw").asDouble());
            unit.asObject().put("rampUpMwPerHour", rampMw).put("rampDownMwPerHour", rampMw);
        }
    }
}
