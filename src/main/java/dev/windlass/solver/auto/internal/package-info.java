/** What a diagnosis may ask about an infeasible problem. As for a solve, the method is picked here. */
@NullMarked
package dev.windlass.solver.auto.internal;

import org.jspecify.annotations.NullMarked;
