package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Multipliers;

/**
 * Where the interior-point method ended. Nothing rests on its having converged: outputs are checked before they are
 * kept, and multipliers only feed the Lagrangian bounds.
 *
 * @param breachMw shortages, surpluses, emission over the caps in its MW equivalent, and the largest row residual
 * @param converged whether the rows, the gradient and the complementarity are all within their tolerances
 */
public record ModelPoint(Dispatch outputs, Multipliers multipliers, double breachMw, boolean converged) {}
