/**
 * From a table's columns to a request's fields: headings, units, options, and the cell behind each fault. Start with {@code
 * Columns} and {@code Draft}.
 */
@NullMarked
package dev.windlass.exchange.internal.fields;

import org.jspecify.annotations.NullMarked;
