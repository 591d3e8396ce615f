/** What plans itself once the shared rows have prices. Read {@link Plant} and {@link Plan} first. */
@NullMarked
package dev.windlass.solver.internal.commitment.plant;

import org.jspecify.annotations.NullMarked;
