/** The routes that compute while the client waits: the risk of stored solutions, and the audit of any schedule. */
@NullMarked
package dev.windlass.api.risk;

import org.jspecify.annotations.NullMarked;
