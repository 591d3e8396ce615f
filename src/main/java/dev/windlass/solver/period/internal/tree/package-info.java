/** Branch and bound over boxes of outputs. Read {@code BranchAndBound} first, then {@code NodeSolver}. */
@NullMarked
package dev.windlass.solver.period.internal.tree;

import org.jspecify.annotations.NullMarked;
