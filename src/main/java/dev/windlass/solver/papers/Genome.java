package dev.windlass.solver.papers;

import dev.windlass.solver.papers.repair.Layout;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** The dispatch problem in the MOEA Framework's terms: a gene for each output that can vary. Repairs are inherited. */
final class Genome extends AbstractProblem {
    private final Evaluator evaluator;
    private final Layout layout;
    private final int[] entries;
    private final double[] fixedMw;

    private Genome(Evaluator evaluator, int[] entries) {
        super(entries.length, evaluator.objective().asksForFront() ? 2 : 1, 1);
        this.evaluator = evaluator;
        this.layout = evaluator.layout();
        this.entries = entries;
        fixedMw = IntStream.range(0, layout.size()).mapToDouble(layout::lowerMw).toArray();
    }

    static Genome of(Evaluator evaluator) {
        Layout layout = evaluator.layout();
        return new Genome(
                evaluator,
                IntStream.range(0, layout.size())
                        .filter(k -> layout.spanMw(k) > 0)
                        .toArray());
    }

    static Score score(Solution solution) {
        return new Score(solution.getObjectiveValue(0), solution.getObjectiveValue(1), solution.getConstraintValue(0));
    }

    Solution[] draw(int count) {
        Solution[] drawn = new Solution[count];
        for (int k = 0; k < count; k++) {
            evaluator.checkpoint();
            drawn[k] = newSolution();
            write(layout.draw(evaluator.random()), drawn[k]);
        }
        return drawn;
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, 1);
        for (int g = 0; g < entries.length; g++) {
            solution.setVariable(g, new RealVariable(layout.lowerMw(entries[g]), layout.upperMw(entries[g])));
        }
        solution.setConstraint(0, LessThanOrEqual.to(0, 0));
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        double[] x = fixedMw.clone();
        for (int g = 0; g < entries.length; g++) {
            x[entries[g]] = ((RealVariable) solution.getVariable(g)).getValue();
        }
        Score score = evaluator.evaluate(x).score();
        write(x, solution);
        solution.setObjectiveValue(0, score.value());
        if (numberOfObjectives == 2) {
            solution.setObjectiveValue(1, score.emission());
        }
        solution.setConstraintValue(0, score.violation());
    }

    private void write(double[] x, Solution solution) {
        for (int g = 0; g < entries.length; g++) {
            RealVariable gene = (RealVariable) solution.getVariable(g);
            gene.setValue(Math.max(gene.getLowerBound(), Math.min(gene.getUpperBound(), x[entries[g]])));
        }
    }
}
