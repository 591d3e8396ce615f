/** Reads MATPOWER case files as text. Nothing in them is ever run. */
@NullMarked
package dev.windlass.exchange.matpower;

import org.jspecify.annotations.NullMarked;
