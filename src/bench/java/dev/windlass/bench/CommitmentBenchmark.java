package dev.windlass.bench;

import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.pglib.PglibImport;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.Tolerances;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.solver.internal.commitment.SeededFleet;
import dev.windlass.solver.internal.general.GeneralSolver;
import dev.windlass.study.Solution;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Unit commitment, side by side with HiGHS on the tight MILP. The first argument is a folder of pglib-uc's JSON files, with
 * perhaps a {@code known.csv} of names and best costs. Further ones pick the cases whose names start so, or are {@code
 * peer=SECONDS}, the time that HiGHS gets for each case; 0 leaves it out.
 */
public final class CommitmentBenchmark {
    private static final String PEER = "peer=";
    private static final double PEER_SECONDS = 60;

    /** So much that only its time limit ends the peer's search. */
    private static final double PEER_EFFORT = 1e6;

    private static final double NANOS = 1e9;

    /** The gap at which the two are compared, by the start of a case's name. */
    private static final Map<String, Double> GAPS =
            Map.of("ferc", 1e-4, "ca", 2e-4, "rts_gmlc", 2e-3, "commit-10-", 1e-6, "commit-100", 2e-4, "week", 5e-4);

    private record Case(String name, Request request) {
        double gap() {
            return GAPS.entrySet().stream()
                    .filter(entry -> (name + "-").startsWith(entry.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .findAny()
                    .orElse(request.solver().gap());
        }
    }

    private CommitmentBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            throw new IllegalArgumentException("Give the folder that holds pglib-uc's JSON files.");
        }
        Path folder = Path.of(arguments[0]);
        List<String> picks = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
        double peerSeconds = picks.stream()
                .filter(pick -> pick.startsWith(PEER))
                .mapToDouble(pick -> Double.parseDouble(pick.substring(PEER.length())))
                .findAny()
                .orElse(PEER_SECONDS);
        picks.removeIf(pick -> pick.startsWith(PEER));
        List<Case> cases = cases(folder).stream()
                .filter(each -> picks.isEmpty() || picks.stream().anyMatch(each.name::startsWith))
                .toList();
        warmUp();
        defaultRuns(cases, bestKnown(folder));
        sideBySide(cases, peerSeconds);
    }

    private static void warmUp() {
        Request small = Examples.request("commit-10");
        Study.run(small, StudyListener.NONE);
        GeneralSolver.solve(problem(small), Goal.COST, new Effort(1e-2, 1, 1), Answer.UNKNOWN, Control.NONE);
        Study.run(SeededFleet.request(200, 48, 2), StudyListener.NONE);
    }

    private static void defaultRuns(List<Case> cases, Map<String, Double> bestKnown) {
        Table.start(
                "Default settings, from request to checked result with prices",
                "Case",
                "Units × periods",
                "Cost",
                "Above the best known",
                "Proven gap",
                "Time");
        for (Case each : cases) {
            long start = System.nanoTime();
            StudyResult result = Study.run(each.request, StudyListener.NONE);
            double seconds = (System.nanoTime() - start) / NANOS;
            Solution solution = result.solutions().get(0);
            Double known = bestKnown.get(each.name);
            Table.row(
                    "`%s` | %d × %d | %,.2f | %s | %.4f %% | %.1f s",
                    each.name,
                    each.request.dispatchCase().units().size(),
                    each.request.dispatchCase().periods(),
                    solution.cost(),
                    known == null ? "" : format("%.4f %%", 100 * (solution.cost() / known - 1)),
                    100 * solution.gap(),
                    seconds);
        }
    }

    private static void sideBySide(List<Case> cases, double peerSeconds) {
        Table.start(
                "Solvers alone, to the same proven gap", "Case", "Gap", "Windlass", "HiGHS on the tight MILP", "Ratio");
        for (Case each : cases) {
            Problem problem = problem(each.request);
            Effort effort = new Effort(each.gap(), 1, 1);
            long start = System.nanoTime();
            Answer ours = AutoSolver.solve(problem, Goal.COST, effort, Control.NONE);
            double seconds = (System.nanoTime() - start) / NANOS;
            boolean proven = ours.provenWithin(effort.gap());
            Table.row(
                    "`%s` | %.4f %% | %.2f s%s | %s",
                    each.name,
                    100 * effort.gap(),
                    seconds,
                    proven ? "" : ", " + shortfall(ours),
                    peerSeconds > 0 ? peer(problem, effort, peerSeconds, proven ? seconds : Double.NaN) : " | ");
        }
    }

    /** Its time and the ratio. */
    private static String peer(Problem problem, Effort effort, double limitSeconds, double ourSeconds) {
        long start = System.nanoTime();
        Control limit = () -> System.nanoTime() - start > limitSeconds * NANOS;
        Answer answer = GeneralSolver.solve(problem, Goal.COST, effort.times(PEER_EFFORT), Answer.UNKNOWN, limit);
        double seconds = Math.min(limitSeconds, (System.nanoTime() - start) / NANOS);
        String over = answer.provenWithin(effort.gap()) ? "" : "over ";
        return format("%s%.1f s%s | ", over, seconds, over.isEmpty() ? "" : ", " + shortfall(answer))
                + (Double.isNaN(ourSeconds) ? "" : format("%s%.1f", over, seconds / ourSeconds));
    }

    private static String shortfall(Answer answer) {
        return answer.dispatch() == null
                ? "with no schedule"
                : format("at %.4f %%", 100 * Tolerances.gap(answer.value(), answer.bound()));
    }

    private static Problem problem(Request request) {
        return Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), Series.of(0)));
    }

    private static List<Case> cases(Path folder) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                ObjectNode request = Json.MAPPER.createObjectNode();
                Upload upload = new Upload(Files.readAllBytes(file), Options.NONE, Limits.DEFAULT);
                request.set("case", PglibImport.read(upload).dispatchCase());
                String name = folder.relativize(file).toString().replace('/', '_');
                cases.add(new Case(name.substring(0, name.lastIndexOf('.')), read(request)));
            }
        }
        ObjectNode exact = Requests.json("commit-10");
        exact.putObject("solver").put("gap", 1e-6);
        cases.add(new Case("commit-10", read(exact)));
        cases.add(new Case("commit-100", read(tenfold(Requests.json("commit-10")))));
        cases.add(new Case("week", SeededFleet.request(600, 168, 1)));
        return cases;
    }

    /** Ten copies of each unit, and ten times the demand and the reserve. */
    private static ObjectNode tenfold(ObjectNode request) {
        ObjectNode system = request.withObjectProperty("case");
        JsonNode originals = system.get("units");
        ArrayNode units = system.putArray("units");
        for (int copy = 0; copy < 10; copy++) {
            for (JsonNode unit : originals) {
                units.add(unit.asObject().deepCopy().put("id", unit.get("id").asString() + "-" + copy));
            }
        }
        for (String series : List.of("demandMw", "reserveMw")) {
            JsonNode values = system.get(series);
            ArrayNode scaled = system.putArray(series);
            values.forEach(mw -> scaled.add(10 * mw.asDouble()));
        }
        return request;
    }

    private static Request read(ObjectNode request) {
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(request));
    }

    private static Map<String, Double> bestKnown(Path folder) throws IOException {
        Map<String, Double> costs = new HashMap<>();
        Path file = folder.resolve("known.csv");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> costs.put(cells[0], Double.valueOf(cells[1])));
        return costs;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
