/** Finds the prices of the shared rows, and the cheapest mix of plans that meets them. Read {@link Relaxation} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.master;

import org.jspecify.annotations.NullMarked;
