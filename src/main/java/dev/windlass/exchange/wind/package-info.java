/** Fits Weibull laws and a copula's correlation to measured wind speeds. */
@NullMarked
package dev.windlass.exchange.wind;

import org.jspecify.annotations.NullMarked;
