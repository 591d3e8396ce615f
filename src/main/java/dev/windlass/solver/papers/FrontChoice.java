package dev.windlass.solver.papers;

import dev.windlass.model.Algorithm;
import dev.windlass.model.StudySettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Picks the points to return from a front: well spread, with both ends and the point that the paper would choose. */
record FrontChoice(StudySettings study, Algorithm algorithm) {
    /** Closer totals than this could change places when they are summed in another order. */
    private static final double RESOLUTION = 1e-10;

    /** Indices into {@code front}, which is in order of rising value. */
    List<Integer> indices(List<Score> front) {
        List<Integer> distinct = new ArrayList<>();
        for (int k = 0; k < front.size(); k++) {
            Score last = distinct.isEmpty() ? null : front.get(distinct.get(distinct.size() - 1));
            if (last != null && alike(last.emission(), front.get(k).emission())) {
                continue;
            }
            if (last != null && alike(last.value(), front.get(k).value())) {
                distinct.remove(distinct.size() - 1);
            }
            distinct.add(k);
        }
        return Thinning.keep(
                distinct,
                front::get,
                study.frontPoints(),
                papersChoice(distinct.stream().map(front::get).toList()));
    }

    /** The index of the max-min point for PSO and of the least MCF for SQP; otherwise -1. */
    int papersChoice(List<Score> front) {
        Score cheapest = front.get(0);
        Score cleanest = front.get(front.size() - 1);
        ToDoubleFunction<Score> distance;
        if (algorithm == Algorithm.PSO) {
            distance = score -> -new Membership(cheapest, cleanest).least(score, 0);
        } else if (algorithm == Algorithm.SQP) {
            Merit mcf = Merit.compromise(study.objective(), cheapest.value(), cleanest.emission());
            if (mcf == null) {
                return -1;
            }
            distance = score -> mcf.of(score.value(), score.emission());
        } else {
            return -1;
        }
        return front.indexOf(Collections.min(front, Comparator.comparingDouble(distance)));
    }

    private static boolean alike(double one, double other) {
        return Math.abs(one - other) <= RESOLUTION * Math.abs(one);
    }
}
