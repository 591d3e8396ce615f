/** The default algorithm: it picks the method that suits a problem. */
@NullMarked
package dev.windlass.solver.auto;

import org.jspecify.annotations.NullMarked;
