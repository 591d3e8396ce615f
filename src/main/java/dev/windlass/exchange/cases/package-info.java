/** Tables of units, periods and losses, and workbooks of whole cases, in both directions. Start with {@code
 * TableImports} and {@code WorkbookImport}. */
@NullMarked
package dev.windlass.exchange.cases;

import org.jspecify.annotations.NullMarked;
