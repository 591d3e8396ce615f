/** The parts of a result that only some cases have, and the rules that a study's allowances set. */
@NullMarked
package dev.windlass.study.internal;

import org.jspecify.annotations.NullMarked;
