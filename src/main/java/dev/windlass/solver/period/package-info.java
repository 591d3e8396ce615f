/** One period, solved to a proven gap by branch and bound on the Lagrangian dual. See docs/solver-one-period.md. */
@NullMarked
package dev.windlass.solver.period;

import org.jspecify.annotations.NullMarked;
