package dev.windlass.solver.horizon;

import dev.windlass.solver.Dispatch;

/**
 * Where the interior-point method ended. Nothing rests on its having converged: outputs are checked before they are
 * kept, and multipliers only feed {@link DualBound}.
 *
 * @param breachMw all that is penalised: shortages, surpluses, and emission over the caps in its MW equivalent
 */
record ModelPoint(Dispatch outputs, Multipliers multipliers, double breachMw, boolean converged) {}
