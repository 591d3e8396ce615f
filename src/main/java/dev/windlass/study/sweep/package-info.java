/** One case studied at several shortfall probabilities. */
@NullMarked
package dev.windlass.study.sweep;

import org.jspecify.annotations.NullMarked;
