/** What is settled before a file is a table: its size, and the words of its headings. Start with {@code Words}. */
@NullMarked
package dev.windlass.exchange.internal.text;

import org.jspecify.annotations.NullMarked;
