/** Reads forecasts in MW from the columns of a table. Start with {@code ForecastColumns}. */
@NullMarked
package dev.windlass.exchange.internal.forecasts;

import org.jspecify.annotations.NullMarked;
