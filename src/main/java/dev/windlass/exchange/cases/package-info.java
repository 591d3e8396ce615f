/** Tables of units, periods and losses, and workbooks of whole cases, in both directions. */
@NullMarked
package dev.windlass.exchange.cases;

import org.jspecify.annotations.NullMarked;
