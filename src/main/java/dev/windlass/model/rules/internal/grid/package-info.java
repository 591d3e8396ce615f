/**
 * The rules of what the papers' model lacks: outages, commitment, storage, priced shortage and the network. Read
 * {@code GridRules} first.
 */
@NullMarked
package dev.windlass.model.rules.internal.grid;

import org.jspecify.annotations.NullMarked;
