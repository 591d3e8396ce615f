/**
 * The rules of what the papers' model lacks: outages, commitment, storage, priced shortage and the network. Start with
 * {@code GridRules}. As everywhere in the rules, NaN stands in for an unreadable number and must pass.
 */
@NullMarked
package dev.windlass.model.rules.internal;

import org.jspecify.annotations.NullMarked;
