/** What a formulation is written in: its aim and scale, and each unit's cells, ranges and curves. Read {@link Cell} first. */
@NullMarked
package dev.windlass.solver.internal.formulation.terms;

import org.jspecify.annotations.NullMarked;
