/** The rules of the solver's settings, and of what each algorithm can take. Read {@code SolverRules} first. */
@NullMarked
package dev.windlass.model.rules.internal.solver;

import org.jspecify.annotations.NullMarked;
