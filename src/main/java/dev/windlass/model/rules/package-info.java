/** What makes a request valid, and how large it may be. */
@NullMarked
package dev.windlass.model.rules;

import org.jspecify.annotations.NullMarked;
