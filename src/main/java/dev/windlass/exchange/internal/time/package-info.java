/**
 * When a table's rows are: what lies behind {@code TimeColumns}, and the periods that follow from it. Start with {@code
 * TimeFinder}, then {@code Timeline}.
 */
@NullMarked
package dev.windlass.exchange.internal.time;

import org.jspecify.annotations.NullMarked;
