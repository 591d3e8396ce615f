/** Samples of correlated sources, by quasi-Monte Carlo. Read {@code CopulaLines} first. */
@NullMarked
package dev.windlass.uncertainty.internal.copula;

import org.jspecify.annotations.NullMarked;
