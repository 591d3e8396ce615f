package dev.windlass.model.rules;

/**
 * Something wrong with a client's input.
 *
 * @param pointer the JSON pointer of the field, such as {@code /case/units/3/minMw}
 */
public record Fault(String pointer, String detail) {}
