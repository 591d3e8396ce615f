/** A deterministic problem in; schedules and proven bounds out. Each method has a sub-package. */
@NullMarked
package dev.windlass.solver;

import org.jspecify.annotations.NullMarked;
