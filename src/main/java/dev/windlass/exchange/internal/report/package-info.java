/** How each column of a file was read, as an answer tells it. Start with {@code TableReading}. */
@NullMarked
package dev.windlass.exchange.internal.report;

import org.jspecify.annotations.NullMarked;
