/** What all routes share: callers, errors, limits, waiting and JSON. */
@NullMarked
package dev.windlass.api;

import org.jspecify.annotations.NullMarked;
