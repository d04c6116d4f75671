package dev.glasslab.classroom.rooms;

import dev.glasslab.toolchain.Build;

/**
 * A program that someone ran, and what the compiler made of it.
 *
 * @param version its number among the versions of the bench, or 0 for a starter that ran by itself
 */
public record Run(int version, String by, Build build) {}
