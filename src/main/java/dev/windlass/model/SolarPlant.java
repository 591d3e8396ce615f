package dev.windlass.model;


/** A solar plant whose output is {@code peakMw} times a Beta variable. */
public record SolarPlant(String id, Series peakMw, Series betaAlpha, Series betaBeta) {}
