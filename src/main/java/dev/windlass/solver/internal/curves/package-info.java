/** What the solvers share about a unit's curves: their nodes, their proven minima, and sums that allow for rounding. */
@NullMarked
package dev.windlass.solver.internal.curves;

import org.jspecify.annotations.NullMarked;
