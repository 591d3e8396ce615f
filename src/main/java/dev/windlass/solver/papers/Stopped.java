package dev.windlass.solver.papers;

/** Unwinds a search, through the libraries' loops too, once its job is cancelled or out of time. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped() {
        super(null, null, false, false);
    }
}
