/** Getting a database ready: the embedded PostgreSQL, migrations, and the cause and cure of a failure. */
@NullMarked
package dev.windlass.database;

import org.jspecify.annotations.NullMarked;
