/** The routes of jobs, their results, sweeps and examples. */
@NullMarked
package dev.windlass.api.jobs;

import org.jspecify.annotations.NullMarked;
