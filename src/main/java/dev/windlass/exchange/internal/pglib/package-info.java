/** Reads the JSON of the IEEE PES library of unit commitment cases, pglib-uc. Start with {@code PglibImport}. */
@NullMarked
package dev.windlass.exchange.internal.pglib;

import org.jspecify.annotations.NullMarked;
