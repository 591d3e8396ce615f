/** Sums of independent sources on a grid. Read {@code GridSum} first. */
@NullMarked
package dev.windlass.uncertainty.internal.convolution;

import org.jspecify.annotations.NullMarked;
