package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import java.util.ArrayList;
import java.util.List;

/** The plans that the master knows for one plant. Their weights add up to 1; the key takes what the others leave. */
final class Pool {
    private static final int ROUNDS_KEPT = 6;

    /** Barred plans come back when the search does, so they are kept longer. */
    private static final int ROUNDS_KEPT_BARRED = 40;

    private static final int LONGEST_SLEEP = 15;

    private static final double PENALTY_FACTOR = 10;

    final int index;
    final Plant plant;
    final Rows rows;
    final List<Column> columns = new ArrayList<>();
    Column key;
    Fixing fixing;

    /** The allowed column of least net cost at the last prices. */
    Column cheapest;

    /** What a barred plan pays. */
    double penalty;

    /** The rounds of pricing so far. */
    int age;

    /** Scratch for a pivot: how fast the key's weight falls. */
    double keyRate;

    boolean touched;

    private final double costCeiling;
    private final double sizeMw;
    private int sleep;
    private int asleep;

    Pool(int index, Plant plant, Rows rows, Plan first) {
        this.index = index;
        this.plant = plant;
        this.rows = rows;
        costCeiling = Math.abs(plant.costCeiling());
        sizeMw = plant.sizeMw();
        fixing = plant.ownFixing();
        key = cheapest = new Column(this, first);
        key.position = Variable.KEY;
        key.value = 1;
        columns.add(key);
    }

    Column add(Plan plan) {
        Column column = new Column(this, plan);
        columns.add(column);
        return column;
    }

    /** More than a barred plan could save, when the sizes of all prices add up to this. */
    double penaltyAt(double allPrices) {
        return PENALTY_FACTOR * (costCeiling + allPrices * (sizeMw + 1));
    }

    void fix(Fixing other) {
        if (!fixing.equals(other)) {
            sleep = asleep = 0;
            for (Column column : columns) {
                column.barred = !other.allows(column.plan);
            }
        }
        fixing = other;
    }

    /** Finds {@link #cheapest}, and returns its net cost less the key's; infinite if every column is barred. */
    double findCheapest(double[] prices) {
        double least = key.barred ? Double.POSITIVE_INFINITY : 0;
        cheapest = key;
        for (int k = 0; k < columns.size(); k++) {
            Column column = columns.get(k);
            if (column != key && !column.barred) {
                double net = column.extraCost() - column.earnings(prices);
                if (net < least) {
                    least = net;
                    cheapest = column;
                }
            }
        }
        return least;
    }

    /** Whether a quick round may pass this plant over. One that keeps finding nothing new is asked ever less often. */
    boolean sleeps() {
        return --asleep >= 0;
    }

    void planned(boolean foundBetter) {
        sleep = foundBetter ? 0 : Math.min(2 * sleep + 1, 2 * LONGEST_SLEEP + 1);
        asleep = sleep / 2;
    }

    void forgetUnused() {
        cheapest.lastUsed = ++age;
        for (int k = columns.size() - 1; k >= 0 && columns.size() > 2; k--) {
            Column column = columns.get(k);
            if (column.position == Variable.OUT
                    && age - column.lastUsed > (column.barred ? ROUNDS_KEPT_BARRED : ROUNDS_KEPT)) {
                columns.remove(k);
            }
        }
    }
}
