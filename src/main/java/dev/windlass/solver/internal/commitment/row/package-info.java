/** The constraints that plants share, and that get a price. Read {@link Row} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.row;

import org.jspecify.annotations.NullMarked;
