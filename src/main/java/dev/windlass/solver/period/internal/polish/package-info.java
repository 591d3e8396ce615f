/** From any point to a feasible local optimum of the true curves. Read {@code Polisher} first. */
@NullMarked
package dev.windlass.solver.period.internal.polish;

import org.jspecify.annotations.NullMarked;
