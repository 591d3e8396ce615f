package dev.windlass.model;

/** How much renewable output a schedule may count on. */
public enum RenewablePolicy implements WireNamed {
    /** The most that falls short with no more than the stated probability. */
    CHANCE,
    /** The mean. */
    EXPECTED
}
