/**
 * A program's machine code, tied to its source. binutils read the DWARF; this package reads what they print, and works
 * out from the jumps where each line begins and who has called whom.
 */
package dev.glasslab.debug.code;
