/** Proofs: Lagrangian bounds on the true curves, and the tree that sharpens them. Read {@link DualBound} first. */
@NullMarked
package dev.windlass.solver.horizon.internal.bound;

import org.jspecify.annotations.NullMarked;
