package dev.windlass.solver.internal.system;

/** What a solver knew when it found a schedule, from which that schedule's prices need not start cold. Only that solver reads it. */
public interface Origin {}
