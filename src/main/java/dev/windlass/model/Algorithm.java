package dev.windlass.model;


/** Windlass's own solvers, or one of the papers' methods. */
public enum Algorithm implements WireNamed {
    AUTO,
    NSGA2,
    NSPSO_LS,
    GA,
    PSO,
    SQP
}
