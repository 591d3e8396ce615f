/** Tomcat, below the routes: its own errors, and a port for probes. */
@NullMarked
package dev.windlass.api.server;

import org.jspecify.annotations.NullMarked;
