package dev.glasslab.debug.code;

/** A line of one of the program's own files, counted from 1, as the file was when it was built. */
public record Place(String file, int line) {}
