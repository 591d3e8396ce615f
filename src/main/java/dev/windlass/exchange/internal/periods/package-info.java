/** A table of periods: its times, its demand by region, and its other series. Start with {@code PeriodTable}. */
@NullMarked
package dev.windlass.exchange.internal.periods;

import org.jspecify.annotations.NullMarked;
