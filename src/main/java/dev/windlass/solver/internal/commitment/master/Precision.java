package dev.windlass.solver.internal.commitment.master;

/**
 * How well a relaxation is to be solved.
 *
 * @param tolerance the distance, in cost, between the mix and the Lagrangian at which the prices are good enough
 * @param radius the half-width that the box around each price starts with
 * @param quick whether plants that have found nothing lately are passed over; the value is then no bound
 */
public record Precision(double tolerance, double radius, int mostRounds, boolean quick) {}
