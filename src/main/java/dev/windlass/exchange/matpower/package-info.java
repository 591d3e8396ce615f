/** Reads MATPOWER case files as text. Nothing in them is ever run. Start with {@code MatpowerImport}. */
@NullMarked
package dev.windlass.exchange.matpower;

import org.jspecify.annotations.NullMarked;
