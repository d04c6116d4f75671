/**
 * A cycle-counted AVR: firmware goes in, and pin drives, serial characters and plain explanations come out.
 *
 * <p>{@link dev.glasslab.avr.Mcu} puts one together from a {@link dev.glasslab.avr.Chip}, which is data. The
 * sub-packages are its insides, of which other packages read only the datasheet's tables, such as {@code Layout}.
 */
package dev.glasslab.avr;
