/**
 * One period, solved to a proven gap by branch and bound on the Lagrangian dual. Read {@code PeriodSolver} first, and
 * docs/solver-one-period.md for the method.
 */
@NullMarked
package dev.windlass.solver.period;

import org.jspecify.annotations.NullMarked;
