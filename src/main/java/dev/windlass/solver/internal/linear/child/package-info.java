/**
 * What runs in the engine's own process, the only one that loads native code. Read {@link EngineMain} first. It may use
 * the JDK and JNA, and no other library.
 */
@NullMarked
package dev.windlass.solver.internal.linear.child;

import org.jspecify.annotations.NullMarked;
