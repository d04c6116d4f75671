package dev.glasslab.debug.code;

import org.jspecify.annotations.Nullable;

/** A function, real or inlined, and how far it has got. A library's function has no place. */
public record Call(String function, @Nullable Place place) {}
