package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.Goal;

/** Minimise one goal while another's rate per hour stays within a cap, which may be infinite. */
public record CappedGoal(Goal goal, Goal capped, double cap) {}
