package dev.windlass.solver;

/**
 * A schedule on a front.
 *
 * @param value its total of the goal that is traded against emission
 * @param bound no feasible schedule that emits at most {@code emission} has a lower value
 */
public record FrontPoint(Dispatch dispatch, double value, double emission, double bound) {}
