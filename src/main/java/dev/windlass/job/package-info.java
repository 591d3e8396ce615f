/** Stores jobs and sweeps, queues them, and runs them. */
@NullMarked
package dev.windlass.job;

import org.jspecify.annotations.NullMarked;
