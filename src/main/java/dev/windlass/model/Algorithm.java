package dev.windlass.model;

/** Windlass's own solvers, or one of the papers' methods. */
public enum Algorithm implements WireNamed {
    AUTO,
    NSGA2,
    NSPSO_LS,
    GA,
    PSO,
    SQP;

    public boolean serves(Objective objective) {
        return switch (this) {
            case AUTO, PSO, SQP -> true;
            case NSGA2, NSPSO_LS -> objective.asksForFront();
            case GA -> !objective.asksForFront();
        };
    }
}
