/** Writes tables as CSV and xlsx, and lays results out as tables. */
@NullMarked
package dev.windlass.exchange.export;

import org.jspecify.annotations.NullMarked;
