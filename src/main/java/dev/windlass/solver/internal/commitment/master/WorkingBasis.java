package dev.windlass.solver.internal.commitment.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of the master, by generalised upper bounding (Dantzig and Van Slyke). Each plant's key is basic without a row of its
 * own, so the basis is only as large as the shared rows are many, however large the fleet.
 */
final class WorkingBasis {
    private static final double LEAST_PIVOT = 1e-8;
    private static final double SHAKY_PIVOT = 1e-6;

    /** How far a ratio test may let a value fall below 0, to find a larger pivot (Harris). */
    private static final double LEEWAY = 1e-11;

    /** A weight further below 0 than this means that the basis is spoilt. */
    private static final double SPOILT = 1e-7;

    private static final double BREAKS_EVEN = 1e-10;

    final Variable[] basic;
    final Slack[] buying;
    final Slack[] selling;
    final BasisInverse inverse;

    /** Each row's need, less the keys' activity. */
    final double[] unmet;

    double keysCost;
    int pivotsSinceFactoring;

    /** Whether a tiny pivot has magnified the inverse's rounding. */
    boolean shaky;

    private final Rows rows;
    private final List<Pool> pools;
    private final List<Pool> touched = new ArrayList<>();
    private final double[] scratch;

    /** Starts from the keys and slacks alone. */
    WorkingBasis(Rows rows, List<Pool> pools) {
        this.rows = rows;
        this.pools = pools;
        int size = rows.count();
        buying = IntStream.range(0, size).mapToObj(j -> new Slack(j, 1)).toArray(Slack[]::new);
        selling = IntStream.range(0, size).mapToObj(j -> new Slack(j, -1)).toArray(Slack[]::new);
        basic = Arrays.copyOf(buying, size, Variable[].class);
        inverse = new BasisInverse(size);
        unmet = new double[size];
        scratch = new double[size];
    }

    /** Inverts the basis afresh, which sheds the rounding of its updates. */
    void refactor() {
        boolean[] slackRows = new boolean[basic.length];
        List<Column> columns = new ArrayList<>();
        for (Variable variable : basic) {
            if (variable instanceof Column column) {
                columns.add(column);
            } else {
                slackRows[variable.rows[0]] = true;
            }
        }
        factor(columns, slackRows);
    }

    /** Makes these columns basic, with a slack in the marked rows; or, if they are no feasible basis, slacks alone. */
    void factor(List<Column> columns, boolean[] slackRows) {
        pivotsSinceFactoring = 0;
        shaky = false;
        for (Variable variable : basic) {
            leave(variable);
        }
        inverse.reset();
        System.arraycopy(buying, 0, basic, 0, basic.length);
        for (Column column : columns) {
            leave(column);
            column.refresh();
            inverse.solve(column.rows, column.entries, column.size);
            int position = largestFreePivot(slackRows);
            if (position >= 0) {
                inverse.pivot(position, 0, scratch);
                basic[position] = column;
            }
        }
        if (!findValues()) {
            factor(List.of(), slackRows);
        }
    }

    private int largestFreePivot(boolean[] slackRows) {
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int k = 0; k < inverse.movingCount; k++) {
            int i = inverse.moving[k];
            if (!slackRows[i] && basic[i] instanceof Slack && Math.abs(inverse.direction[i]) > largest) {
                largest = Math.abs(inverse.direction[i]);
                best = i;
            }
        }
        return best;
    }

    private boolean findValues() {
        Arrays.setAll(unmet, j -> rows.get(j).need);
        keysCost = 0;
        for (Pool pool : pools) {
            rows.subtractActivity(pool.plant, pool.key.plan, unmet);
            keysCost += pool.key.plan.cost;
            pool.key.value = 1;
            inverse.work += 3L * pool.key.plan.mw.length * basic.length / rows.periods();
        }
        inverse.solve(IntStream.range(0, unmet.length).toArray(), unmet, unmet.length);
        boolean feasible = true;
        for (int i = 0; i < basic.length; i++) {
            double value = inverse.direction[i];
            if (basic[i] instanceof Column column) {
                column.pool.key.value -= value;
                feasible &= value > -SPOILT && column.pool.key.value > -SPOILT;
            } else if (value < 0 || (value == 0 && !rows.get(i).isEquality())) {
                inverse.negate(i);
                basic[i] = selling[i];
                value = -value;
            }
            basic[i].position = i;
            basic[i].value = value;
        }
        return feasible;
    }

    /** Corrects the prices so that every basic variable breaks even. Most do already, unless the prices are new. */
    void prices(double[] prices) {
        for (int i = 0; i < basic.length; i++) {
            double reducedCost = basic[i].reducedCost(prices);
            scratch[i] = Math.abs(reducedCost) > BREAKS_EVEN ? reducedCost : 0;
            inverse.work += 6 + basic[i].size;
        }
        inverse.movePrices(scratch, prices);
    }

    /** Raises a variable until another reaches 0, exchanges the two, and returns that one; null if rounding leaves none. */
    @Nullable
    Variable enter(Variable entering, double reducedCost, double[] prices) {
        inverse.solve(entering.rows, entering.entries, entering.size);
        findKeyRates(entering);
        Variable leaving = firstToVanish();
        if (leaving == null) {
            return null;
        }
        double step = Math.max(0, leaving.value) / rate(leaving);
        for (int k = 0; k < inverse.movingCount; k++) {
            basic[inverse.moving[k]].value -= step * inverse.direction[inverse.moving[k]];
        }
        for (Pool pool : touched) {
            pool.key.value -= step * pool.keyRate;
        }
        entering.value = step;
        int position =
                leaving.position == Variable.KEY ? replaceKey(((Column) leaving).pool, entering) : leaving.position;
        leave(leaving);
        if (position >= 0) {
            inverse.pivot(position, reducedCost, prices);
            basic[position] = entering;
            entering.position = position;
            pivotsSinceFactoring++;
            shaky |= Math.abs(inverse.direction[position]) < SHAKY_PIVOT;
        }
        inverse.work += 12L * inverse.movingCount;
        return leaving;
    }

    private void findKeyRates(Variable entering) {
        touched.clear();
        addKeyRate(entering, 1);
        for (int k = 0; k < inverse.movingCount; k++) {
            addKeyRate(basic[inverse.moving[k]], -inverse.direction[inverse.moving[k]]);
        }
        touched.forEach(pool -> pool.touched = false);
    }

    private void addKeyRate(Variable variable, double rise) {
        if (variable instanceof Column column) {
            Pool pool = column.pool;
            if (!pool.touched) {
                pool.touched = true;
                pool.keyRate = 0;
                touched.add(pool);
            }
            pool.keyRate += rise;
        }
    }

    private double rate(Variable variable) {
        return variable.position == Variable.KEY
                ? ((Column) variable).pool.keyRate
                : inverse.direction[variable.position];
    }

    private Variable moving(int k) {
        return k < inverse.movingCount ? basic[inverse.moving[k]] : touched.get(k - inverse.movingCount).key;
    }

    /** Of the variables that reach 0 within the leeway, the one that falls fastest. */
    private @Nullable Variable firstToVanish() {
        int count = inverse.movingCount + touched.size();
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            Variable variable = moving(k);
            double rate = rate(variable);
            double room = (variable.value > 0 ? variable.value : 0) + LEEWAY;
            longest = rate > LEAST_PIVOT && room < longest * rate ? room / rate : longest;
        }
        Variable first = null;
        double fastest = LEAST_PIVOT;
        for (int k = 0; k < count; k++) {
            Variable variable = moving(k);
            double rate = rate(variable);
            if (rate > fastest && variable.value <= longest * rate) {
                fastest = rate;
                first = variable;
            }
        }
        return first;
    }

    /**
     * Gives a pool whose key has vanished another. A basic column of its own takes over, and leaves its position to be filled;
     * without one, the entering column does, and the inverse stays as it is.
     */
    private int replaceKey(Pool pool, Variable entering) {
        int position = Variable.OUT;
        for (Column column : pool.columns) {
            if (column.position >= 0 && (position < 0 || column.value > basic[position].value)) {
                position = column.position;
            }
        }
        if (position >= 0) {
            inverse.negate(position);
            for (Column column : pool.columns) {
                if (column.position >= 0 && column.position != position) {
                    inverse.subtract(position, column.position);
                }
            }
            inverse.direction[position] = pool.keyRate;
        }
        Column key = (Column) (position >= 0 ? basic[position] : entering);
        keysCost += key.extraCost();
        for (int k = 0; k < key.size; k++) {
            unmet[key.rows[k]] -= key.entries[k];
        }
        key.position = Variable.KEY;
        pool.key = key;
        inverse.work += 8L * pool.columns.size() * (key.plan.mw.length + key.size);
        return position;
    }

    private static void leave(Variable variable) {
        if (variable instanceof Column column) {
            column.lastUsed = column.pool.age;
        }
        variable.position = Variable.OUT;
        variable.value = 0;
    }
}
