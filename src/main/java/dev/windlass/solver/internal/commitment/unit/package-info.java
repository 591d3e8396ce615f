/** One thermal unit's best answer to prices, by dynamic programming. Read {@link ThermalUnit}, then {@link UnitPlanner}. */
@NullMarked
package dev.windlass.solver.internal.commitment.unit;

import org.jspecify.annotations.NullMarked;
