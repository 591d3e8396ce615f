/** Runs a request end to end: allowance, solver, check, result. */
@NullMarked
package dev.windlass.study;

import org.jspecify.annotations.NullMarked;
