/** The figures and faults of anyone's schedule. */
@NullMarked
package dev.windlass.study.audit;

import org.jspecify.annotations.NullMarked;
