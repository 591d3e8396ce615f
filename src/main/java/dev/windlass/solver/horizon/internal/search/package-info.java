/** The search for schedules among valve points and zones. It proves nothing. Read {@link WindowSearch} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.search;

import org.jspecify.annotations.NullMarked;
