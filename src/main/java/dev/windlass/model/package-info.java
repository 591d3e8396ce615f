/** Immutable records of a request and a schedule, and the one evaluator and checker. Units are MW, hours and m/s. */
@NullMarked
package dev.windlass.model;

import org.jspecify.annotations.NullMarked;
