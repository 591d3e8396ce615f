/** One-sided derivatives of a linear programme's optimum, also where its multipliers are not unique. Read {@link Sensitivity} first. */
@NullMarked
package dev.windlass.solver.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
