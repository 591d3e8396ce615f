/**
 * Two ways to put a formulation's curves and losses into a linear model. {@link ChordModel} follows them closely about
 * one schedule, and gives schedules and multipliers. {@link OuterModel} stays under them everywhere, and gives bounds.
 */
@NullMarked
package dev.windlass.solver.internal.approximation;

import org.jspecify.annotations.NullMarked;
