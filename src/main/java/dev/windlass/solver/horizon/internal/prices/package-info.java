/** What follows from the limits that a schedule lies on: its exact outputs, and its prices. Read {@link ActiveSet} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.prices;

import org.jspecify.annotations.NullMarked;
