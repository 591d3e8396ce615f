package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.Dispatch;
import java.util.BitSet;
import java.util.List;

/**
 * The best schedule that a worker knows.
 *
 * @param value the goal's true total
 * @param cost on the under-estimated curves and in the fleet's unit, which is what the search compares
 * @param commitment the periods in which each unit is on
 */
record Incumbent(Dispatch dispatch, double value, double cost, List<BitSet> commitment) {}
