/** Learns what sites give from their past forecasts and actuals. Start with {@code ForecastFitter}. */
@NullMarked
package dev.windlass.exchange.internal.history;

import org.jspecify.annotations.NullMarked;
