/** What every method shares: point masses, and distribution functions as tables. Read {@code CdfTable} first. */
@NullMarked
package dev.windlass.uncertainty.internal;

import org.jspecify.annotations.NullMarked;
