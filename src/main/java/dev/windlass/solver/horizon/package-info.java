/** Many periods, coupled by ramps or by an emission cap over the horizon. docs/solvers.md explains the methods. */
@NullMarked
package dev.windlass.solver.horizon;

import org.jspecify.annotations.NullMarked;
