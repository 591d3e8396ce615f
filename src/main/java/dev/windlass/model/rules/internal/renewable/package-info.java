/** The rules of wind farms, solar plants, forecasts and their correlation. Read {@code RenewableRules} first. */
@NullMarked
package dev.windlass.model.rules.internal.renewable;

import org.jspecify.annotations.NullMarked;
