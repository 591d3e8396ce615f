package dev.windlass.solver.papers;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The feasible candidates that no other has dominated, in order of rising value. Under one objective, the best. */
final class Archive {
    private final TreeMap<Double, Candidate> byValue = new TreeMap<>();
    private final int capacity;
    private final FrontChoice choice;

    Archive(int capacity, FrontChoice choice) {
        this.capacity = capacity;
        this.choice = choice;
    }

    /** Returns whether the candidate was taken. */
    boolean offer(Candidate candidate) {
        Score score = candidate.score();
        Map.Entry<Double, Candidate> cheaper = byValue.floorEntry(score.value());
        if (!score.feasible() || (cheaper != null && cheaper.getValue().score().emission() <= score.emission())) {
            return false;
        }
        Map.Entry<Double, Candidate> dearer = byValue.ceilingEntry(score.value());
        while (dearer != null && dearer.getValue().score().emission() >= score.emission()) {
            byValue.remove(dearer.getKey());
            dearer = byValue.ceilingEntry(score.value());
        }
        byValue.put(score.value(), candidate);
        if (byValue.size() > capacity + capacity / 2) {
            List<Candidate> all = members();
            int favourite =
                    choice.papersChoice(all.stream().map(Candidate::score).toList());
            List<Candidate> kept = Thinning.keep(all, Candidate::score, capacity, favourite);
            byValue.clear();
            kept.forEach(member -> byValue.put(member.score().value(), member));
        }
        return true;
    }

    List<Candidate> members() {
        return List.copyOf(byValue.values());
    }

    double bestValue() {
        return byValue.isEmpty() ? Double.POSITIVE_INFINITY : byValue.firstKey();
    }
}
