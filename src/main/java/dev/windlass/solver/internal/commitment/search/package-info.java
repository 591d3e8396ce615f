/** From a mix of plans to a schedule, and to a better bound: dives, cuts and a tree. Read {@link Search} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.search;

import org.jspecify.annotations.NullMarked;
