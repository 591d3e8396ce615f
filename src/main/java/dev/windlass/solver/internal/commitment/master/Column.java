package dev.windlass.solver.internal.commitment.master;

import dev.windlass.solver.internal.commitment.plant.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A plan's weight in its plant's mix. Its cost and entries are differences from the pool's key, so they are few: two plans of
 * one plant agree in most periods.
 */
final class Column extends Variable {
    final Pool pool;
    final Plan plan;

    /** Whether the plant's fixing forbids it. It then never enters the basis, and a penalty drives it out. */
    boolean barred;

    /** The pool's {@link Pool#age} when it was last in the basis, or the cheapest. */
    int lastUsed;

    /** The plan that the entries are differences from; null after the rows have changed. */
    @Nullable
    Plan base;

    Column(Pool pool, Plan plan) {
        this.pool = pool;
        this.plan = plan;
        lastUsed = pool.age;
    }

    @Override
    double cost() {
        Column key = pool.key;
        return barred == key.barred ? extraCost() : extraCost() + (barred ? pool.penalty : -pool.penalty);
    }

    /** Over the key's, without penalties. */
    double extraCost() {
        refresh();
        return plan.cost - pool.key.plan.cost;
    }

    void refresh() {
        if (base != pool.key.plan) {
            pool.rows.writeDifference(this, pool.key.plan);
        }
    }
}
