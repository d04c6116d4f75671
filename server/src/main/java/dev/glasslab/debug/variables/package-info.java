/**
 * A program's global and static variables. Their types and addresses come from readelf's print of the DWARF, and their
 * values from the chip's memories at one moment.
 */
package dev.glasslab.debug.variables;
