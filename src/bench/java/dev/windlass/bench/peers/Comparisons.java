package dev.windlass.bench.peers;

import dev.windlass.bench.Table;
import dev.windlass.bench.peers.Case.Timed;
import dev.windlass.bench.peers.ProvingMilp.Proof;
import dev.windlass.model.Evaluation;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.study.Solution;
import dev.windlass.testing.Variant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The three comparisons of {@code auto} with its peers. */
public final class Comparisons {
    private static final int TIME_FACTOR = 20;
    private static final double PROOF_LIMIT_SECONDS = 30;
    private static final double GAP = 1e-6;

    private Comparisons() {}

    /** @param chosen parts or cases; none for all */
    public static void run(List<String> chosen, double dynamicEffort) {
        List<Case> proofs = cases(chosen, "proofs", "valve-13", "valve-40");
        List<Case> fronts = cases(chosen, "fronts", "two-farms-1800", "ten-unit-2000");
        List<Case> dynamic = cases(chosen, "dynamic", "dynamic-wind-10h", "dynamic-10x24", "dynamic-5x24");
        if (proofs.isEmpty() && fronts.isEmpty() && dynamic.isEmpty()) {
            throw new IllegalArgumentException(
                    chosen + " names no part. Give proofs, fronts, dynamic, or one of their cases.");
        }
        if (!proofs.isEmpty()) {
            Table.start("Proofs to 1e-6", "Case", "Cost", "`auto`", "SCIP", "HiGHS", "Faster peer ÷ `auto`");
            proofs.forEach(Comparisons::prove);
        }
        if (!fronts.isEmpty()) {
            Table.start(
                    "Fronts of 50 points",
                    "Case",
                    "`auto`",
                    "Its hypervolume",
                    "NSGA-II's in " + TIME_FACTOR + " times the time",
                    "Its best population");
            fronts.forEach(Comparisons::trace);
        }
        if (!dynamic.isEmpty()) {
            Table.start(
                    "Costs over many periods",
                    "Case",
                    "`auto`'s time",
                    "`auto`",
                    "Each peer's time",
                    "SCIP",
                    "HiGHS",
                    "GA");
            dynamic.forEach(one -> schedule(new Case(one.name(), one.variant().with("solver.effort", dynamicEffort))));
        }
    }

    private static List<Case> cases(List<String> chosen, String part, String... names) {
        return Arrays.stream(names)
                .filter(name -> chosen.isEmpty() || chosen.contains(part) || chosen.contains(name))
                .map(name -> new Case(name, Variant.of(name)))
                .toList();
    }

    /** Each backend starts on the mesh that suits it best, of one to four pieces between valve points. */
    private static void prove(Case one) {
        Timed auto = one.timeAuto(5, 21);
        Proof scip = ProvingMilp.solve(one.problem(), Backend.SCIP, 4, GAP, Clock.of(PROOF_LIMIT_SECONDS));
        Proof highs = ProvingMilp.solve(one.problem(), Backend.HIGHS, 2, GAP, Clock.of(PROOF_LIMIT_SECONDS));
        Solution best = auto.result().solutions().get(0);
        if (best.gap() > GAP || Math.min(scip.cost(), highs.cost()) < best.bound() * (1 - 1e-9)) {
            throw new IllegalStateException("auto did not prove " + one.name() + ", or a peer beat its bound.");
        }
        Table.row(
                "`%s` | %,.2f | %.2f ms | %s | %s | %s%,.0f",
                one.name(),
                best.cost(),
                1000 * auto.seconds(),
                time(scip),
                time(highs),
                Math.min(scip.gap(), highs.gap()) > GAP ? "over " : "",
                Math.min(scip.seconds(), highs.seconds()) / auto.seconds());
    }

    private static String time(Proof proof) {
        return proof.gap() <= GAP
                ? String.format(Locale.ROOT, "%.1f s", proof.seconds())
                : String.format(Locale.ROOT, "gap %.0e after %.0f s", proof.gap(), proof.seconds());
    }

    private static void trace(Case one) {
        Timed auto = one.timeAuto(5, 11);
        List<Point> front = auto.result().solutions().stream()
                .map(point -> new Point(point.cost(), point.emission()))
                .toList();
        one.evolve("nsga2", 100, 3);
        double best = 0;
        int bestSize = 0;
        for (int size : new int[] {50, 100, 200, 400}) {
            for (List<Evaluation> run : one.evolve("nsga2", size, TIME_FACTOR * auto.seconds())) {
                double volume = hypervolume(
                        run.stream()
                                .map(point -> new Point(point.cost(), point.emission()))
                                .toList(),
                        front);
                bestSize = volume > best ? size : bestSize;
                best = Math.max(best, volume);
            }
        }
        Table.row(
                "`%s` | %.1f ms | %.5f | %.5f | %d",
                one.name(), 1000 * auto.seconds(), hypervolume(front, front), best, bestSize);
    }

    private record Point(double cost, double emission) {}

    /** With the ends of {@code scale} at 0 and 1, up to (1.1, 1.1). Both are in order of rising cost. */
    private static double hypervolume(List<Point> front, List<Point> scale) {
        Point cheapest = scale.get(0);
        Point cleanest = scale.get(scale.size() - 1);
        double volume = 0;
        double ceiling = 1.1;
        for (Point point : front) {
            double cost = (point.cost() - cheapest.cost()) / (cleanest.cost() - cheapest.cost());
            double emission = Math.min(
                    ceiling, (point.emission() - cleanest.emission()) / (cheapest.emission() - cleanest.emission()));
            volume += Math.max(0, 1.1 - cost) * (ceiling - emission);
            ceiling = emission;
        }
        return volume;
    }

    private static void schedule(Case one) {
        Timed auto = one.timeAuto(3, 1);
        double cost = auto.result().solutions().get(0).cost();
        double seconds = TIME_FACTOR * auto.seconds();
        Problem problem = one.problem();
        List<List<Dispatch>> milps = Threads.each(
                List.of(Backend.values()), backend -> new HorizonMilp(problem, backend, 2, Clock.of(seconds)).solve());
        List<Evaluation> evolved =
                one.evolve("ga", 100, seconds).stream().flatMap(List::stream).toList();
        Table.row(
                "`%s` | %.1f s | %,.2f | %.0f s | %s | %s | %s",
                one.name(),
                auto.seconds(),
                cost,
                seconds,
                least(milps.get(0).stream().map(one::checked), cost),
                least(milps.get(1).stream().map(one::checked), cost),
                least(evolved.stream(), cost));
    }

    private static String least(Stream<Evaluation> found, double autoCost) {
        return found.map(Evaluation::cost)
                .min(Comparator.naturalOrder())
                .map(cost -> String.format(Locale.ROOT, "%,.2f (%+.3f %%)", cost, 100 * (cost / autoCost - 1)))
                .orElse("none");
    }
}
