/** The rules of the units' curves and losses. Read {@code CurveRules} first. */
@NullMarked
package dev.windlass.model.rules.internal.thermal;

import org.jspecify.annotations.NullMarked;
