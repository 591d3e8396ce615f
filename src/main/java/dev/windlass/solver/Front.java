package dev.windlass.solver;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Schedules that trade a goal against emission.
 *
 * @param points by rising value and falling emission; empty when none was found
 * @param infeasible whether it is proven that there is none
 * @param boundAt from an emission, a value that no feasible schedule emitting at most that much can beat
 */
public record Front(List<FrontPoint> points, boolean infeasible, DoubleUnaryOperator boundAt) {}
