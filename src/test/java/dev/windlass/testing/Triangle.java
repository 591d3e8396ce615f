package dev.windlass.testing;

/**
 * Three buses joined by equal lines, with all demand at bus 3. Of each MW from bus 1, two thirds take line 13; of each
 * from bus 2, one third does. Line 34 leads to an empty bus.
 */
public final class Triangle {
    private Triangle() {}

    /** The cheap unit A stands at bus 1, and the dear unit B at bus 2. */
    public static String request(String caseFields, String line13Fields, String studyFields) {
        return """
                {'study': {%s}, 'case': {%s, 'units': [
                  {'id': 'A', 'bus': '1', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 10}, 'reserveCost': {'linear': 10}},
                  {'id': 'B', 'bus': '2', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 40}, 'reserveCost': {'linear': 40}}],
                 'network': {'buses': [{'id': '1'}, {'id': '2'}, {'id': '3', 'demandShare': 1}, {'id': '4'}], 'lines': [
                  {'id': '12', 'from': '1', 'to': '2', 'reactancePu': 0.1},
                  {'id': '23', 'from': '2', 'to': '3', 'reactancePu': 0.1},
                  {'id': '13', 'from': '1', 'to': '3', 'reactancePu': 0.1, %s},
                  {'id': '34', 'from': '3', 'to': '4', 'reactancePu': 0.1}]}}}""".formatted(studyFields, caseFields, line13Fields);
    }
}
