/** The front of one period. Read {@code EpsilonConstraint} first. */
@NullMarked
package dev.windlass.solver.period.internal.front;

import org.jspecify.annotations.NullMarked;
