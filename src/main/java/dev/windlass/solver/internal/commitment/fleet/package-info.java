/** A problem as plants and shared rows, and a mix of plans as a schedule again. Read {@link Fleet} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.fleet;

import org.jspecify.annotations.NullMarked;
