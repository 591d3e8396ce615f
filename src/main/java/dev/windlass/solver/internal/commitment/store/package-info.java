/** One store's best answer to prices, by dynamic programming. Read {@link StorePlant} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.store;

import org.jspecify.annotations.NullMarked;
