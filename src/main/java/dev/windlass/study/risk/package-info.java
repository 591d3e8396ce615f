/** What the weather can do to a schedule: reserve need, its cost, and energy not served or curtailed. */
@NullMarked
package dev.windlass.study.risk;

import org.jspecify.annotations.NullMarked;
