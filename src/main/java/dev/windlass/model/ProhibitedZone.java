package dev.windlass.model;

/** An open interval in which a unit may not run. Its ends are allowed. */
public record ProhibitedZone(double fromMw, double toMw) {}
