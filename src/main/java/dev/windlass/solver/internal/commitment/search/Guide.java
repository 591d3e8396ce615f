package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Mix;

/** A node of the tree with its relaxation's mix: a hint of where good schedules lie. */
record Guide(Node node, Mix mix) {}
