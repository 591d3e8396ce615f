package dev.windlass.model;

/** How one point of a front is picked as the compromise. */
public enum CompromiseRule implements WireNamed {
    FUZZY,
    MAX_MIN,
    IDEAL_RATIO
}
