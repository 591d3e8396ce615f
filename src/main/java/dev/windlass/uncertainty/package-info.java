/** The distributions of wind, sun and their sum, and how much of that sum a schedule may count on. */
@NullMarked
package dev.windlass.uncertainty;

import org.jspecify.annotations.NullMarked;
