/**
 * The law of one wind farm, solar plant or forecast, and its output against a normal score. Read {@code Source} first.
 */
@NullMarked
package dev.windlass.uncertainty.internal.source;

import org.jspecify.annotations.NullMarked;
