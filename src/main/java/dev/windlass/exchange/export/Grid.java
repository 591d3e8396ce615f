package dev.windlass.exchange.export;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written, whose rows are made one at a time.
 *
 * @param row gives the cells at an index: text, numbers, truth values, or null for an empty cell
 */
public record Grid(String title, List<String> headings, int size, IntFunction<List<@Nullable Object>> row) {}
