/**
 * A chip for avr-gdb to debug.
 *
 * <p>{@link dev.glasslab.gdb.GdbServer} speaks GDB's remote serial protocol on loopback, and turns each request into one
 * on a {@link dev.glasslab.bench.Engine}. Symbols and lines are GDB's own business: it reads them from the ELF file.
 */
package dev.glasslab.gdb;
