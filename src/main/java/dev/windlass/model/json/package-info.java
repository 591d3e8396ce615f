/** The JSON form of the records: a strict reader for clients' input, and the one mapper for all that is written. */
@NullMarked
package dev.windlass.model.json;

import org.jspecify.annotations.NullMarked;
