/** The linear systems of the many-period methods. Read {@link NewtonMatrix} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.algebra;

import org.jspecify.annotations.NullMarked;
