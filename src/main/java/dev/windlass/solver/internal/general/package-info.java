/**
 * The method that serves every problem, on linear and mixed-integer models. Read {@link GeneralSolver} first;
 * docs/solver-general.md explains it.
 */
@NullMarked
package dev.windlass.solver.internal.general;

import org.jspecify.annotations.NullMarked;
