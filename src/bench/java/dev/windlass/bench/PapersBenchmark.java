package dev.windlass.bench;

import dev.windlass.bench.papers.Reproduction;
import java.util.List;

/** Recomputes the tables of docs/papers.md. Arguments choose papers: 2011, 2013, khorramdel, 2020, bilil. */
public final class PapersBenchmark {
    private PapersBenchmark() {}

    public static void main(String[] args) {
        Reproduction.run(List.of(args));
    }
}
