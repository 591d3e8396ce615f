/**
 * The distributions of wind, sun, forecasts and their sum, and how much of that sum a schedule may count on. Read
 * {@code Allowances} first, then {@code Forecast}, which picks the method for each period.
 */
@NullMarked
package dev.windlass.uncertainty;

import org.jspecify.annotations.NullMarked;
