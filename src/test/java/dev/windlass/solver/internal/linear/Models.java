package dev.windlass.solver.internal.linear;

import java.util.Random;
import java.util.function.BooleanSupplier;

/** Models whose answers, or whose difficulty, are known. */
final class Models {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    static final BooleanSupplier NEVER = () -> false;
    static final LinearSolver.Budget EXACT = new LinearSolver.Budget(0, 0, Long.MAX_VALUE);
    static final double[] NO_START = {};

    private Models() {}

    /** Three units of 100 MW at 10, 20 and 30 $/MWh, with 5 $ of fixed cost. Row 0 is the balance. */
    static LinearModel meritOrder(double demandMw) {
        LinearModel model = new LinearModel();
        int balance = model.addRow(demandMw, demandMw);
        for (int unit = 1; unit <= 3; unit++) {
            model.add(balance, model.addColumn(10 * unit, 0, 100), 1);
        }
        model.addOffset(5);
        return model;
    }

    /** Ten units with ramp limits follow a wandering demand. */
    static LinearModel ramping(int periods, long seed) {
        Random random = new Random(seed);
        LinearModel model = new LinearModel();
        int units = 10;
        for (int period = 0; period < periods; period++) {
            double demand = 500 + 200 * Math.sin(period / 4.0) + 20 * random.nextDouble();
            int balance = model.addRow(demand, demand);
            for (int unit = 0; unit < units; unit++) {
                int output = model.addColumn(10 + unit + random.nextDouble(), 0, 100);
                model.add(balance, output, 1);
                if (period > 0) {
                    int ramp = model.addRow(-15, 15);
                    model.add(ramp, output, 1);
                    model.add(ramp, output - units, -1);
                }
            }
        }
        return model;
    }

    /**
     * A market split: choose items so that each of several weights is halved, and pay for every miss. Points are easy
     * to find. With six weights, a proof takes hours.
     */
    static LinearModel marketSplit(int weights) {
        Random random = new Random(1);
        LinearModel model = new LinearModel();
        int items = 10 * (weights - 1);
        for (int item = 0; item < items; item++) {
            model.addBinary(0);
        }
        for (int weight = 0; weight < weights; weight++) {
            int row = model.addRow(0, 0);
            int total = 0;
            for (int item = 0; item < items; item++) {
                int size = random.nextInt(100);
                model.add(row, item, size);
                total += size;
            }
            model.addConstant(row, -Math.floor(total / 2.0));
            model.add(row, model.addColumn(1, 0, INFINITY), 1);
            model.add(row, model.addColumn(1, 0, INFINITY), -1);
        }
        model.addOffset(7);
        return model;
    }
}
