/** Sparse linear models, and HiGHS behind {@link LinearSolver}, which is the one to read first. It knows nothing of power. */
@NullMarked
package dev.windlass.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
