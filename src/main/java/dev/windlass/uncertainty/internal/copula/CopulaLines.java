package dev.windlass.uncertainty.internal.copula;

import dev.windlass.uncertainty.internal.Normal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A sample of the copula, as parallel lines along its main axis. Each line is walked in even steps from a random start,
 * far into both tails, and each step is weighted by its normal density. Only the other axes are left to chance. The
 * lines do not depend on the weather, so all periods share them.
 */
public final class CopulaLines {

    private static final int POINTS_PER_BLOCK = 32;
    static final int LINES_PER_BLOCK = POINTS_PER_BLOCK * ScrambledSobol.REPLICATES;

    /** Blocks beyond this many numbers are drawn again when needed. */
    private static final int MOST_KEPT = 1 << 21;

    /** How many of the other axes are sampled wider than they are, and weighted back, to reach their tails too. */
    private static final int WIDENED_AXES = 2;

    /** How far out the sample reaches. */
    public enum Depth {
        BODY(4.5, 16, 1),
        TAIL(6.5, 26, 1.7),
        FAR_TAIL(9.5, 32, 3);

        private final double lastScore;
        private final int steps;
        private final double widening;

        Depth(double lastScore, int steps, double widening) {
            this.steps = steps;
            this.lastScore = lastScore;
            this.widening = widening;
        }

        int steps() {
            return steps;
        }

        public static Depth reaching(double tail) {
            return tail >= 1e-2 ? BODY : tail >= 1e-6 ? TAIL : FAR_TAIL;
        }
    }

    /** Line i belongs to replicate i mod 8. */
    static final class Block {
        private final float[] firstScores;
        private final double[] firstWeights = new double[LINES_PER_BLOCK];
        private final double[] firstRatios = new double[LINES_PER_BLOCK];

        private Block(int sources) {
            firstScores = new float[LINES_PER_BLOCK * sources];
        }
    }

    private final CopulaAxes axes;
    private final Depth depth;
    private final ScrambledSobol sobol;
    private final double step;
    private final double ratioDecay;
    private final Map<Integer, Block> kept = new ConcurrentHashMap<>();

    CopulaLines(CopulaAxes axes, Depth depth) {
        this.axes = axes;
        this.depth = depth;
        this.sobol = new ScrambledSobol(1 + axes.otherCount());
        this.step = 2 * depth.lastScore / depth.steps;
        this.ratioDecay = Math.exp(-step * step);
    }

    Block block(int index) {
        boolean keep = (long) index * LINES_PER_BLOCK * (axes.sources() + 4) < MOST_KEPT;
        return keep ? kept.computeIfAbsent(index, this::draw) : draw(index);
    }

    double firstScore(Block block, int line, int source) {
        return block.firstScores[line * axes.sources() + source];
    }

    double scoreStep(int source) {
        return step * axes.main(source);
    }

    /** The ratio of neighbouring normal densities itself changes by a constant factor. */
    void weights(Block block, int line, double[] weights) {
        double weight = block.firstWeights[line];
        double ratio = block.firstRatios[line];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = weight;
            weight *= ratio;
            ratio *= ratioDecay;
        }
    }

    private Block draw(int index) {
        Block block = new Block(axes.sources());
        double[][] points = sobol.points(index * POINTS_PER_BLOCK, POINTS_PER_BLOCK);
        for (int line = 0; line < LINES_PER_BLOCK; line++) {
            double[] point = points[line / ScrambledSobol.REPLICATES];
            int replicate = line % ScrambledSobol.REPLICATES;
            double start = step * sobol.scramble(point, 0, replicate) - depth.lastScore;
            double logWeight = -start * start / 2;
            double[] scores = new double[axes.sources()];
            for (int axis = 0; axis < axes.otherCount(); axis++) {
                double drawn = Normal.score(sobol.scramble(point, axis + 1, replicate));
                double widened = axis < WIDENED_AXES ? depth.widening * drawn : drawn;
                logWeight += (drawn * drawn - widened * widened) / 2;
                axes.addOther(axis, widened, scores);
            }
            for (int source = 0; source < scores.length; source++) {
                block.firstScores[line * scores.length + source] = (float) (scores[source] + start * axes.main(source));
            }
            block.firstWeights[line] = Math.exp(logWeight);
            block.firstRatios[line] = Math.exp(-start * step - step * step / 2);
        }
        return block;
    }
}
