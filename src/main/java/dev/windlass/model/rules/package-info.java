/**
 * What makes a request valid, and how large it may be. Read {@code RequestRules} first. NaN stands in for an
 * unreadable number, and must pass every rule.
 */
@NullMarked
package dev.windlass.model.rules;

import org.jspecify.annotations.NullMarked;
