/**
 * The evaluator and the checker, which share no code with the solvers. Read {@link dev.windlass.model.internal.check.Review}
 * first, then {@link dev.windlass.model.internal.check.UnitPeriod}.
 */
@NullMarked
package dev.windlass.model.internal.check;

import org.jspecify.annotations.NullMarked;
