/** The request for the rest of a plan. Start with {@code Remainder}. */
@NullMarked
package dev.windlass.study.internal.remainder;

import org.jspecify.annotations.NullMarked;
