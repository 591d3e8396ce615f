package dev.windlass.solver.period.internal;

import dev.windlass.solver.Curve;
import dev.windlass.solver.LossModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Units that can swap outputs without changing anything. The search keeps each such family in falling order. */
public final class Twins {
    public static final int NONE = -1;

    /** For each unit, the nearest earlier one with the same rates, zones and part in the losses. */
    private final int[] earlierAlike;

    Twins(Source[] sources, int units, LossModel losses) {
        earlierAlike = new int[units];
        Map<List<Double>, List<Integer>> seen = new HashMap<>();
        for (int i = 0; i < units; i++) {
            List<Integer> alike = seen.computeIfAbsent(signature(sources[i], losses, i), key -> new ArrayList<>());
            int k = alike.size() - 1;
            while (k >= 0 && !swapKeepsLosses(losses, units, i, alike.get(k))) {
                k--;
            }
            earlierAlike[i] = k < 0 ? NONE : alike.get(k);
            alike.add(i);
        }
    }

    /** Links each unit to its neighbours among those that are alike and share its window. */
    void link(double[] lowMw, double[] highMw, int[] previous, int[] next) {
        Arrays.fill(previous, NONE);
        Arrays.fill(next, NONE);
        for (int i = 0; i < earlierAlike.length; i++) {
            int j = earlierAlike[i];
            while (j != NONE && (lowMw[j] != lowMw[i] || highMw[j] != highMw[i])) {
                j = earlierAlike[j];
            }
            if (j != NONE) {
                previous[i] = j;
                next[j] = i;
            }
        }
    }

    /** Constants are left out: they are paid whatever the output. */
    private static List<Double> signature(Source source, LossModel losses, int i) {
        List<Double> key = new ArrayList<>(List.of(source.minMw, source.maxMw, losses.b0(i), losses.b(i, i)));
        for (Rate rate : List.of(source.goal, source.capped)) {
            Curve curve = rate.curve();
            double[] knots = rate.knots(source.minMw, source.maxMw);
            double base = curve.piecewise(source.minMw);
            key.addAll(List.of(curve.linear(), curve.quadratic(), curve.expAmplitude(), curve.expRate()));
            key.addAll(List.of(curve.rippleAmplitude(), curve.rippleFrequency(), curve.rippleOriginMw()));
            key.addAll(List.of(curve.piecewise(source.maxMw) - base, (double) knots.length));
            for (double knot : knots) {
                key.addAll(List.of(knot, curve.piecewise(knot) - base));
            }
        }
        Source.edges(source.zones).forEach(key::add);
        return key;
    }

    private static boolean swapKeepsLosses(LossModel losses, int units, int i, int j) {
        for (int k = 0; k < units && losses.isQuadratic(); k++) {
            if (k != i && k != j && losses.b(i, k) != losses.b(j, k)) {
                return false;
            }
        }
        return true;
    }
}
