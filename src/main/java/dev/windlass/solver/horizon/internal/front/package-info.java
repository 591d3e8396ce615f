/** What the solves of one front pass on to each other: {@link Neighbours}. The tracer is in {@code solver.internal.front}. */
@NullMarked
package dev.windlass.solver.horizon.internal.front;

import org.jspecify.annotations.NullMarked;
