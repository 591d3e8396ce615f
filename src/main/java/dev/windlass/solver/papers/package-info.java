/** The papers' algorithms. They find schedules and prove nothing. */
@NullMarked
package dev.windlass.solver.papers;

import org.jspecify.annotations.NullMarked;
