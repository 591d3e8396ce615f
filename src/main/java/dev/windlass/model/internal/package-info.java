/** The parts of a case that the papers' model lacks: storage, priced shortage, commitment and the network. */
@NullMarked
package dev.windlass.model.internal;

import org.jspecify.annotations.NullMarked;
