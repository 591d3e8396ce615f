/**
 * A problem's linear rows, with one class for each family. The curves and the quadratic losses are left to whoever
 * approximates them. Read {@link Formulation} first.
 */
@NullMarked
package dev.windlass.solver.internal.formulation;

import org.jspecify.annotations.NullMarked;
