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
import java.util.stream.IntStream;

/**
 * Seeks the least cost of many periods within a time limit. LPs first settle the losses' tangent planes. Each round
 * then solves the MILP, polishes its solution within the chosen segments, and refines the model there.
 */
final class HorizonMilp {
    private enum Stage {
        RELAXED,
        WHOLE,
        POLISH
    }

    private static final int LINEARISATIONS = 3;
    private static final int FIRST_TANGENTS = 8;
    private static final double GAP = 1e-5;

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

    /** @param roundShare the most of the whole time that one MILP may take */
    List<Dispatch> solve(double roundShare) {
        repeat(Stage.RELAXED);
        double polishSeconds = 2 * clock.seconds();
        while (clock.secondsLeft() > polishSeconds) {
            if (step(Stage.WHOLE, Math.min(roundShare * clock.limitSeconds(), clock.secondsLeft() - polishSeconds))) {
                repeat(Stage.POLISH);
            }
        }
        return feasible;
    }

    private void repeat(Stage stage) {
        for (int k = 0; k < LINEARISATIONS && !clock.stopped(); k++) {
            step(stage, clock.secondsLeft());
        }
    }

    private boolean step(Stage stage, double seconds) {
        try (Milp milp = model(stage)) {
            Optional<Dispatch> found = milp.solve(GAP, seconds).map(milp::dispatch);
            found.ifPresent(dispatch -> take(dispatch, stage));
            return found.isPresent();
        }
    }

    private Milp model(Stage stage) {
        Dispatch around = visited.get(visited.size() - 1);
        Milp milp = new Milp(problem, backend);
        for (int t = 0; t < problem.periodCount(); t++) {
            int period = t;
            milp.addBalance(t, around.unitsMw(t));
            if (problem.period(t).emissionCap() < Double.POSITIVE_INFINITY) {
                milp.addCap(
                        t,
                        visited.stream()
                                .map(dispatch -> dispatch.unitsMw(period))
                                .toList());
            }
            for (int i = 0; i < problem.unitCount(); i++) {
                double mw = around.unitsMw(t)[i];
                List<Segment> segments = meshes[t][i].segments().stream()
                        .filter(segment ->
                                stage != Stage.POLISH || (segment.fromMw() < mw + 1e-3 && segment.toMw() > mw - 1e-3))
                        .toList();
                milp.addCost(t, i, segments, stage != Stage.RELAXED && segments.size() > 1);
            }
        }
        return milp;
    }

    /** The papers' decoder takes up what the tangent planes leave of the balance and the caps. */
    private void take(Dispatch dispatch, Stage stage) {
        visited.add(dispatch);
        double[] x = new double[layout.size()];
        for (int t = 0; t < problem.periodCount(); t++) {
            System.arraycopy(dispatch.unitsMw(t), 0, x, layout.at(t, 0), problem.unitCount());
            x[layout.at(t, problem.unitCount())] = dispatch.renewableMw()[t];
            for (int i = 0; stage == Stage.WHOLE && i < problem.unitCount(); i++) {
                meshes[t][i].refine(dispatch.unitsMw(t)[i]);
            }
        }
        if (decoder.repair(x) == 0) {
            decoder.follow(x);
            feasible.add(layout.toDispatch(x));
        }
    }
}
