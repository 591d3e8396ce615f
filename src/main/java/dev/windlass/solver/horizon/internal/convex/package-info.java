/** Convex stand-ins for a horizon, and the interior-point method that solves them. Read {@link ConvexModel} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.convex;

import org.jspecify.annotations.NullMarked;
