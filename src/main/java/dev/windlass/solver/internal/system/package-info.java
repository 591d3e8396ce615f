/** The parts of a problem and of a schedule that the papers' model lacks, in the solvers' own terms. */
@NullMarked
package dev.windlass.solver.internal.system;

import org.jspecify.annotations.NullMarked;
