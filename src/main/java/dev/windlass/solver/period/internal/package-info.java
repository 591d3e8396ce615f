/** One period as the search sees it: sources, their curves, and parabolas below those. Read {@code PeriodModel} first. */
@NullMarked
package dev.windlass.solver.period.internal;

import org.jspecify.annotations.NullMarked;
