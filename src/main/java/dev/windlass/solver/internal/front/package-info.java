/** Fronts of a goal against emission, by any method that solves for one goal. Read {@link FrontTracer} first. */
@NullMarked
package dev.windlass.solver.internal.front;

import org.jspecify.annotations.NullMarked;
