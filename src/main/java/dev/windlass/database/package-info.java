/** The PostgreSQL server that runs when no datasource is set. */
@NullMarked
package dev.windlass.database;

import org.jspecify.annotations.NullMarked;
