/**
 * Many periods, coupled by ramps or by an emission cap over the horizon. Read {@link Stages} first: it runs the methods
 * under {@code internal} in order. docs/solvers.md explains them.
 */
@NullMarked
package dev.windlass.solver.horizon;

import org.jspecify.annotations.NullMarked;
