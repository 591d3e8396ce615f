/** Explains a proven infeasibility in terms that an operator can act on. */
@NullMarked
package dev.windlass.study.diagnosis;

import org.jspecify.annotations.NullMarked;
