/** The network as the solvers see it: islands, shift and outage factors, and the search for overloads. Read {@link Grid} first. */
@NullMarked
package dev.windlass.solver.internal.network;

import org.jspecify.annotations.NullMarked;
