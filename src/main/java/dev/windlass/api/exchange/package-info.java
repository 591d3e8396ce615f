/** The routes that take files and give files. */
@NullMarked
package dev.windlass.api.exchange;

import org.jspecify.annotations.NullMarked;
