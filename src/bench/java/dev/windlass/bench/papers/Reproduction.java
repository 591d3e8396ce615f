package dev.windlass.bench.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The five papers: what each prints, what its algorithm gives here, and what {@code auto} proves. */
public final class Reproduction {
    private Reproduction() {}

    /** @param chosen none for all */
    public static void run(List<String> chosen) {
        Map<String, Runnable> papers = new LinkedHashMap<>();
        papers.put("2011", Elshahed2011::print);
        papers.put("2013", Elshahed2013::print);
        papers.put("khorramdel", Khorramdel2014::print);
        papers.put("2020", Arpn2020::print);
        papers.put("bilil", Bilil2014::print);
        if (!papers.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("The papers are " + papers.keySet() + ", not " + chosen + ".");
        }
        papers.keySet().stream()
                .filter(name -> chosen.isEmpty() || chosen.contains(name))
                .map(papers::get)
                .forEach(Runnable::run);
    }
}
