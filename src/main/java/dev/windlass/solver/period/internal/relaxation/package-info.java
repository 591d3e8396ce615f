/** Lower bounds on a box of outputs, from the Lagrangian dual. Read {@code Lagrangian} first, then {@code Dual}. */
@NullMarked
package dev.windlass.solver.period.internal.relaxation;

import org.jspecify.annotations.NullMarked;
