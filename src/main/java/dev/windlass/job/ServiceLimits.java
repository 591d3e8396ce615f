package dev.windlass.job;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The queue's limits, which share their prefix with those of a request.
 *
 * @param queuedJobs for each caller
 */
@ConfigurationProperties("windlass.limits")
record ServiceLimits(@DefaultValue("1000") int queuedJobs) {}
