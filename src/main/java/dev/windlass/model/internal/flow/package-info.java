/**
 * The DC power flow, which the solvers and the checker share. Read {@link PowerFlow} first, and then {@link
 * OverloadSearch}. Buses and lines are numbered in the case's order.
 */
@NullMarked
package dev.windlass.model.internal.flow;

import org.jspecify.annotations.NullMarked;
