package dev.windlass.bench.peers;

import dev.windlass.bench.peers.Mesh.Segment;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.repair.Decoder;
import dev.windlass.solver.papers.repair.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Seeks the least cost of many periods within a time limit. LPs first settle the losses' tangent planes. Each round
 * then solves the MILP, refines the model at its solution, and polishes that by LPs in a shrinking trust region.
 */
final class HorizonMilp {
    private static final int LINEARISATIONS = 3;
    private static final int FIRST_TANGENTS = 8;
    private static final double GAP = 1e-5;

    /** The most of the whole time that one MILP may take. */
    private static final double ROUND_SHARE = 0.45;

    private final Problem problem;
    private final Backend backend;
    private final Clock clock;
    private final Mesh[][] meshes;
    private final List<Dispatch> visited = new ArrayList<>();
    private final Layout layout;
    private final Decoder decoder;
    private final List<Dispatch> feasible = new ArrayList<>();

    HorizonMilp(Problem problem, Backend backend, int piecesPerArch, Clock clock) {
        this.problem = problem;
        this.backend = backend;
        this.clock = clock;
        meshes = problem.periods().stream()
                .map(period -> problem.units().stream()
                        .map(unit -> new Mesh(unit, piecesPerArch))
                        .toArray(Mesh[]::new))
                .toArray(Mesh[][]::new);
        layout = new Layout(problem);
        decoder = new Decoder(layout, new SplittableRandom(1), () -> {});
        for (int k = 0; k <= FIRST_TANGENTS; k++) {
            double share = 1 - (double) k / FIRST_TANGENTS;
            visited.add(layout.toDispatch(IntStream.range(0, layout.size())
                    .mapToDouble(e -> layout.lowerMw(e) + share * layout.spanMw(e))
                    .toArray()));
        }
    }

    List<Dispatch> solve() {
        for (int k = 0; k < LINEARISATIONS; k++) {
            step((mesh, mw) -> mesh.segments(), false, clock.secondsLeft());
        }
        double polishSeconds = 2 * clock.seconds();
        while (clock.secondsLeft() > polishSeconds) {
            double seconds = Math.min(ROUND_SHARE * clock.limitSeconds(), clock.secondsLeft() - polishSeconds);
            if (step((mesh, mw) -> mesh.segments(), true, seconds)) {
                DoubleStream.of(8, 4, 1, 0.25, 0.05)
                        .forEach(radiusMw -> step((mesh, mw) -> mesh.around(mw, radiusMw), false, clock.secondsLeft()));
            }
        }
        return feasible;
    }

    /** @param segments of an output, from its mesh and its value in the last solution */
    private boolean step(BiFunction<Mesh, Double, List<Segment>> segments, boolean integer, double seconds) {
        Dispatch last = visited.get(visited.size() - 1);
        try (Milp milp = new Milp(problem, backend)) {
            for (int t = 0; t < problem.periodCount(); t++) {
                int period = t;
                milp.addBalance(t, last.unitsMw(t));
                if (problem.period(t).emissionCap() < Double.POSITIVE_INFINITY) {
                    milp.addCap(
                            t,
                            visited.stream()
                                    .map(dispatch -> dispatch.unitsMw(period))
                                    .toList());
                }
                for (int i = 0; i < problem.unitCount(); i++) {
                    milp.addCost(t, i, segments.apply(meshes[t][i], last.unitsMw(t)[i]), integer);
                }
            }
            Optional<Dispatch> found = milp.solve(GAP, seconds).map(milp::dispatch);
            found.ifPresent(dispatch -> take(dispatch, integer));
            return found.isPresent();
        }
    }

    /** The papers' decoder takes up what the tangent planes leave of the balance and the caps. */
    private void take(Dispatch dispatch, boolean refine) {
        visited.add(dispatch);
        double[] x = new double[layout.size()];
        for (int t = 0; t < problem.periodCount(); t++) {
            System.arraycopy(dispatch.unitsMw(t), 0, x, layout.at(t, 0), problem.unitCount());
            x[layout.at(t, problem.unitCount())] = dispatch.renewableMw()[t];
            for (int i = 0; refine && i < problem.unitCount(); i++) {
                meshes[t][i].refine(dispatch.unitsMw(t)[i]);
            }
        }
        if (decoder.repair(x) == 0) {
            decoder.follow(x);
            feasible.add(layout.toDispatch(x));
        }
    }
}
