package dev.glasslab.debug.code;

/** A function, or in assembler a label, with its byte address. A handler is entered by an interrupt, not by a call. */
public record Function(String name, int start, boolean handler) {}
