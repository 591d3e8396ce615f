/** What the packages of the API share among themselves. */
@NullMarked
package dev.windlass.api.internal;

import org.jspecify.annotations.NullMarked;
