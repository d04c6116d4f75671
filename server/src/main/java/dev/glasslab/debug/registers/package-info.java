/**
 * The I/O registers by peripheral, with their bits by name and what they amount to in words. Where a register or a bit
 * lies comes from the chip's layout, so one description serves every chip.
 */
package dev.glasslab.debug.registers;
