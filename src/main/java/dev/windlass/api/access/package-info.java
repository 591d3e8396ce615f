/** Who may call the service. */
@NullMarked
package dev.windlass.api.access;

import org.jspecify.annotations.NullMarked;
