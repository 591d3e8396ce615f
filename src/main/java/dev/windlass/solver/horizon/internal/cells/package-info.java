/** The problem as every stage sees it: a cell for each unit in each period. Read {@link Horizon} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.cells;

import org.jspecify.annotations.NullMarked;
