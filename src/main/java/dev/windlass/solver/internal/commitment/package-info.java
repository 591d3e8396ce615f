/**
 * Unit commitment by Lagrangian decomposition, as docs/commitment.md explains it. Read {@link Decomposition} first, then
 * the packages {@code plant}, {@code unit}, {@code store}, {@code row}, {@code fleet}, {@code master} and {@code search}.
 */
@NullMarked
package dev.windlass.solver.internal.commitment;

import org.jspecify.annotations.NullMarked;
