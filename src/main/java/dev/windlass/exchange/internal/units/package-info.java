/** A table of thermal units: limits, curves, fuel and commitment. Start with {@code UnitTable}. */
@NullMarked
package dev.windlass.exchange.internal.units;

import org.jspecify.annotations.NullMarked;
