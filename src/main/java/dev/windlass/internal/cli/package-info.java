/** The command line, which needs no server or database. Start at {@code SolveCommand}. */
@NullMarked
package dev.windlass.internal.cli;

import org.jspecify.annotations.NullMarked;
