/** A whole case's limits and warnings, and what the rules of every subject share. Read {@code CaseWarnings} first. */
@NullMarked
package dev.windlass.model.rules.internal;

import org.jspecify.annotations.NullMarked;
