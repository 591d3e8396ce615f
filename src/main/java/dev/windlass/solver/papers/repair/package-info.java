/** The decoder that the papers' algorithms share: it repairs any vector into a schedule. */
@NullMarked
package dev.windlass.solver.papers.repair;

import org.jspecify.annotations.NullMarked;
