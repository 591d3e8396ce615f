package dev.windlass.model.internal;

import org.jspecify.annotations.Nullable;

/** Each price that is given makes its constraint soft. */
public record Penalties(
        @Nullable Double unservedPerMwh,
        @Nullable Double reservePerMwh,
        @Nullable Double overloadPerMwh) {}
