/** Reads CSV, TSV and xlsx as people save them: encodings, separators, headings, numbers and times. */
@NullMarked
package dev.windlass.exchange.table;

import org.jspecify.annotations.NullMarked;
