/** Tables of storage, buses, lines and links, under the trade's headings. Start with {@code LineTable}. */
@NullMarked
package dev.windlass.exchange.internal.equipment;

import org.jspecify.annotations.NullMarked;
